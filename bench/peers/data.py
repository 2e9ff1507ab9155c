"""Reads the data sets into memory, outside the timed part."""
import gzip
import os
import tarfile
from pathlib import Path

import numpy as np

FOLDER = Path(os.environ["LINTEL_TEST_DATA"])


def news(split):
    texts, labels = [], []
    with tarfile.open(FOLDER / f"20news-bydate-{split}.tar.gz") as archive:
        for entry in filter(tarfile.TarInfo.isfile, archive):
            texts.append(archive.extractfile(entry).read().decode("latin-1"))
            labels.append(entry.name.split("/")[-2])
    return texts, np.array(labels)


def mnist(split):
    stem = FOLDER / "mnist" / ("train" if split == "train" else "t10k")
    with gzip.open(f"{stem}-images-idx3-ubyte.gz") as images, gzip.open(f"{stem}-labels-idx1-ubyte.gz") as labels:
        pixels = np.frombuffer(images.read()[16:], np.uint8)
        return pixels.reshape(-1, 784).astype(np.float32), np.frombuffer(labels.read()[8:], np.uint8)
