"""Trains one scikit-learn model and prints its figures as JSON: train.py NAME SEED [PICKLE]"""
import json
import os
import pickle
import resource
import sys
import time
import warnings

import numpy as np
import scipy.fft
from sklearn.ensemble import RandomForestClassifier
from sklearn.feature_extraction.text import CountVectorizer, TfidfTransformer, TfidfVectorizer
from sklearn.linear_model import LogisticRegression, RidgeClassifier
from sklearn.metrics import confusion_matrix
from sklearn.model_selection import train_test_split
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer
from sklearn.svm import LinearSVC
from sklearn.tree import DecisionTreeClassifier

import data

SEED = int(sys.argv[2])
CORES = len(os.sched_getaffinity(0))
SIGNS = np.random.default_rng(SEED).choice(np.float32([-1, 1]), (8, 784))


def fourier_features(rows):
    features = np.empty((len(rows), len(SIGNS), 512), np.float32)
    # Slices that stay in the cache are quicker than all rows at once.
    for start in range(0, len(rows), 256):
        spectrum = scipy.fft.rfft(rows[start : start + 256, None] * SIGNS, 1024, workers=CORES)
        np.maximum(spectrum.real[..., :512], 0, out=features[start : start + 256])
    return features.reshape(len(rows), -1)


class PlainIdf(TfidfTransformer):
    """ln(N / document count). The 1 that scikit-learn adds costs eight points in ten steps."""

    def fit(self, counts, labels=None):
        self.idf_ = super().fit(counts).idf_ - 1
        return self


MODELS = {
    "text-svm": (data.news, 1, make_pipeline(TfidfVectorizer(sublinear_tf=True), LinearSVC())),
    "tfidf": (
        data.news,
        1,
        make_pipeline(
            CountVectorizer(tokenizer=str.split, max_features=100_000, dtype=np.float32),
            PlainIdf(norm=None, smooth_idf=False),
            LogisticRegression(penalty=None, max_iter=10),
        ),
    ),
    "random-fft": (
        data.mnist,
        1,
        make_pipeline(FunctionTransformer(fourier_features), RidgeClassifier(solver="cholesky", copy_X=False)),
    ),
    "forest": (data.mnist, 1, RandomForestClassifier(100, max_depth=30, n_jobs=CORES, random_state=SEED)),
    "tree": (data.mnist, 0.4, DecisionTreeClassifier(max_depth=15, random_state=SEED)),
}

warnings.simplefilter("ignore")
load, share, model = MODELS[sys.argv[1]]
(rows, labels), (test_rows, test_labels) = load("train"), load("test")
if share < 1:
    rows, _, labels, _ = train_test_split(rows, labels, train_size=share, stratify=labels, random_state=SEED)
start = time.perf_counter()
model.fit(rows, labels)
fitted = time.perf_counter()
confusion = confusion_matrix(test_labels, model.predict(test_rows))
figures = {
    "seconds": fitted - start,
    "evaluateSeconds": time.perf_counter() - fitted,
    "accuracy": confusion.trace() / confusion.sum(),
    "bytes": 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss,
}
print(json.dumps(figures))
if len(sys.argv) > 3:
    with open(sys.argv[3], "wb") as file:
        pickle.dump(model, file)
