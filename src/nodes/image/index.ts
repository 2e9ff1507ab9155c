export { GrayScaler } from './gray-scaler.js';
export { ImageVectorizer } from './image-vectorizer.js';
