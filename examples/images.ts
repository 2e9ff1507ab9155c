import {
  GrayScaler,
  type Image,
  ImageVectorizer,
  LearnedFilters,
  LeastSquares,
  MaxClassifier,
  Pooler,
  RandomFilters,
  Sampler,
  StandardScaler,
  SymmetricRectifier,
  Windower,
} from 'lintel';
import { reporter } from './report.js';

const report = await reporter<Image>();

const pixels = GrayScaler().andThen(ImageVectorizer()).andThen(LeastSquares()).andThen(MaxClassifier());
await report('Pixels', pixels);

const classifyResponses = SymmetricRectifier({ alpha: 0.25 })
  .andThen(Pooler({ size: 14, stride: 13 }))
  .andThen(ImageVectorizer())
  .andThen(StandardScaler())
  .andThen(LeastSquares({ lambda: 10 }))
  .andThen(MaxClassifier());
await report('Random filters', RandomFilters({ filters: 200 }).andThen(classifyResponses));

const patches = Windower({ size: 6 }).andThen(ImageVectorizer()).andThen(Sampler());
const learned = LearnedFilters({ filters: 200 }).fitOn(patches);
await report('Learned filters', learned.andThen(classifyResponses));
