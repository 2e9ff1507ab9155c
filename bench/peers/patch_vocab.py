"""The maths of a patch-vocab model for 32x32 pictures in NumPy, with the weights of its .pipe file."""
import json
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

ALPHA = np.float32(0.25)


class PatchVocab:
    def __init__(self, path):
        content = Path(path).read_bytes()
        start = 8 + int.from_bytes(content[:8], "little")
        header = json.loads(content[8:start])
        metadata = header.pop("__metadata__")
        nodes = [node["node"] for node in json.loads(metadata["graph"])]

        def weights(node, name):
            first, end = header[f"{nodes.index(node) + 1}.{name}"]["data_offsets"]
            return np.frombuffer(content[start + first : start + end], np.float32).copy()

        self.labels = json.loads(metadata["labels"])
        self.filters = np.ascontiguousarray(weights("Convolver", "filters").reshape(-1, 108).T)
        self.patch_mean = weights("Convolver", "mean")
        self.square_root = "SignedSquareRoot" in nodes
        self.mean, self.scale = weights("ScaleColumns", "mean"), weights("ScaleColumns", "scale")
        self.matrix = weights("LinearModel", "matrix").reshape(-1, len(self.labels))[: len(self.mean)]
        self.bias = weights("LinearModel", "bias")
        halves = np.float32([np.arange(27) < 14, np.arange(27) >= 13])
        self.pools = np.kron(halves, halves)

    def scores(self, pixels):
        patches = sliding_window_view(pixels, (6, 6, 3)).reshape(-1, 108)
        patches = patches - patches.mean(1, keepdims=True)
        patches /= np.sqrt(np.einsum("ij,ij->i", patches, patches) / 107 + 10)[:, None]
        patches -= self.patch_mean
        responses = patches @ self.filters
        # max(0, x - a) = max(x, a) - a, and pooling is a product.
        above = self.pools @ np.maximum(responses, ALPHA)
        below = self.pools @ np.minimum(responses, -ALPHA)
        features = np.maximum(np.hstack([above, -below]).ravel() - ALPHA * 14 * 14, 0)
        if self.square_root:
            features = np.sqrt(features)
        return ((features - self.mean) * self.scale) @ self.matrix + self.bias
