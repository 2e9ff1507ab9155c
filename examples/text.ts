import {
  CommonSparseFeatures,
  IDF,
  LogisticRegression,
  LowerCase,
  MaxClassifier,
  TermFrequency,
  Tokenizer,
} from 'lintel';
import { reporter } from './report.js';

const report = await reporter<string>();

const words = Tokenizer({ split: 'whitespace' });
const vocabulary = CommonSparseFeatures({ features: 100_000 });
const learner = LogisticRegression({ lambda: 0, iterations: 10, precondition: false });
const bagOfWords = words
  .andThen(TermFrequency({ weighting: 'presence' }))
  .andThen(vocabulary)
  .andThen(learner)
  .andThen(MaxClassifier());
await report('Bag of words', bagOfWords);

await report('Lower case', LowerCase().andThen(bagOfWords));

const tfidf = LowerCase()
  .andThen(words)
  .andThen(TermFrequency({ weighting: 'count' }))
  .andThen(vocabulary)
  .andThen(IDF())
  .andThen(learner)
  .andThen(MaxClassifier());
await report('Tf-idf', tfidf);
