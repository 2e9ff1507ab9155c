// Compiled, never run. Each line that ends in "fails:" must give an error that holds the words after it.
import {
  Cache,
  Dataset,
  defineLabelEstimator,
  GrayScaler,
  Identity,
  type Image,
  ImageVectorizer,
  type Label,
  MaxClassifier,
  Pipeline,
  StandardScaler,
  Transformer,
  type Vector,
  VectorCombiner,
} from '../../src/index.js';

declare const images: Dataset<Image>;
declare const image: Image;
const labels = Dataset.labels(['a']);
const Learner = defineLabelEstimator({
  kind: 'Learner',
  input: 'vector',
  output: 'vector',
  fit: () => Identity(),
});
const pixels = GrayScaler().andThen(ImageVectorizer());

export const classifier: Pipeline<Image, Label> = pixels
  .andThen(Cache())
  .andThen(StandardScaler(), images)
  .andThen(Learner(), images, labels)
  .andThen(MaxClassifier());
export const joined: Pipeline<Image, Vector> = Pipeline.gather([pixels, ImageVectorizer()]).andThen(
  VectorCombiner(),
);
export const width: Pipeline<Image, number> = pixels.andThen((vector) => vector.length);
const fitted = await classifier.fit();
export const one: Promise<Label> = fitted.apply(image);
export const many: Dataset<Label> = fitted.apply(images);
const length = Transformer.from((text: string) => text.length);

pixels.andThen(GrayScaler()); // fails: Transformer<Image, Image>
GrayScaler().andThen(StandardScaler()); // fails: Estimator<Vector, Vector>
pixels.andThen(length); // fails: Transformer<string, number>
pixels.andThen((text: string) => text); // fails: (text: string) => string
pixels.andThen(StandardScaler(), labels); // fails: Dataset<string>
pixels.andThen(Learner(), images); // fails: LabelEstimator
pixels.andThen(Learner(), images, images); // fails: Dataset<Image>
pixels.andThen(MaxClassifier(), images); // fails: Estimator<Vector
Pipeline.gather([pixels, MaxClassifier()]); // fails: Transformer<Vector, string>
Pipeline.gather([GrayScaler()]).andThen(VectorCombiner()); // fails: readonly Image[]
fitted.apply('text'); // fails: Image
StandardScaler({ withMean: 'yes' }); // fails: boolean
