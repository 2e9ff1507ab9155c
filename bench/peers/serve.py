"""Serves one model with FastAPI: serve.py text PICKLE, or serve.py image PIPE_FILE"""
import io
import os
import pickle
import sys

# On one small request at a time, more BLAS threads only add waiting.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
import uvicorn
from fastapi import FastAPI, Request
from fastapi.responses import JSONResponse
from PIL import Image

from patch_vocab import PatchVocab

app = FastAPI()
kind, path = sys.argv[1:]


def answer(labels, scores):
    top = [{"label": str(labels[index]), "score": float(scores[index])} for index in np.argsort(-scores)[:3]]
    return JSONResponse({"label": top[0]["label"], "top": top})


@app.get("/readyz")
async def ready():
    return {}


if kind == "text":
    with open(path, "rb") as file:
        model = pickle.load(file)
    # Otherwise each product copies the whole transposed matrix.
    model[-1].coef_ = np.asfortranarray(model[-1].coef_)

    @app.post("/predict")
    async def predict_text(request: Request):
        return answer(model.classes_, model.decision_function([(await request.json())["text"]])[0])

else:
    model = PatchVocab(path)

    @app.post("/predict")
    async def predict_image(request: Request):
        pixels = np.asarray(Image.open(io.BytesIO(await request.body())).convert("RGB"), np.float32)
        return answer(model.labels, model.scores(pixels))


uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]), loop="uvloop", http="httptools", access_log=False)
