// Generated from the routes in src/http by `npm run openapi`.
export interface paths {
    "/datasets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the data sets, newest first */
        get: operations["listDatasets"];
        put?: never;
        /** Upload labelled images, text or a table */
        post: operations["createDataset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/datasets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a data set, with its labels and warnings */
        get: operations["getDataset"];
        put?: never;
        post?: never;
        /** Delete a data set that no unfinished job needs. Its models stay */
        delete: operations["deleteDataset"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/datasets/{id}/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a data set's items: all, those of one label, or chosen rows */
        get: operations["listItems"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/datasets/{id}/items/{row}/image": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an item's picture, as training sees it */
        get: operations["getItemImage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/datasets/{id}/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the mean, variance, range and non-zeros of each column of numbers, or each pixel */
        get: operations["getStatistics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the jobs, newest first */
        get: operations["listJobs"];
        put?: never;
        /** Train a new version of a model */
        post: operations["createJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jobs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a job, with its progress and its result */
        get: operations["getJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jobs/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Follow a job, as server-sent events */
        get: operations["watchJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jobs/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a job. One that has finished stays as it is */
        post: operations["cancelJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/recipes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the recipes, with the JSON Schemas of their parameters */
        get: operations["listRecipes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/nodes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the nodes that a JSON pipeline can use, with the JSON Schemas of their parameters */
        get: operations["listNodes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/pipelines/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Check the types and shapes of a recipe or pipeline, and show its optimized plan */
        post: operations["validatePipeline"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the models, by name */
        get: operations["listModels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{ref}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a version, with its graph, parameters, metrics and timings */
        get: operations["getVersion"];
        put?: never;
        post?: never;
        /** Delete a version that no alias uses, or with `all` the whole model */
        delete: operations["deleteVersion"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{name}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a model's versions, newest first */
        get: operations["listVersions"];
        put?: never;
        /** Import a `.pipe` file as a model's next version */
        post: operations["importVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{ref}/artifact": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a version as a `.pipe` file */
        get: operations["exportVersion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{name}/aliases": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a model's aliases */
        get: operations["listAliases"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{name}/aliases/{alias}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an alias, with its canary and shadow */
        get: operations["getAlias"];
        /** Create or move an alias, once its versions are loaded */
        put: operations["setAlias"];
        post?: never;
        /** Delete an alias. Its version stays */
        delete: operations["deleteAlias"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{name}/aliases/{alias}/rollback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Undo an alias's last change. A second call goes further back */
        post: operations["rollBackAlias"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{name}/aliases/{alias}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an alias's changes, newest first */
        get: operations["listAliasChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{ref}/evaluate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Score a version on a data set, or on an upload, which is kept as one */
        post: operations["evaluate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evaluations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the evaluations with their headline scores, newest first */
        get: operations["listEvaluations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evaluations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an evaluation, with its confusion matrix and the figures of each class */
        get: operations["getEvaluation"];
        put?: never;
        post?: never;
        /** Delete an evaluation */
        delete: operations["deleteEvaluation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evaluations/{id}/examples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the items in a cell of the confusion matrix, or the mistakes, the most confident first */
        get: operations["listExamples"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/evaluations/{id}/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an evaluation as one HTML file, with its contingency table and right and wrong examples */
        get: operations["getReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{ref}/predict": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Label a text, a picture, a vector or a record, or several */
        post: operations["predict"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{ref}/insights": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See what a version has learnt: kept features, importances, top words and filters */
        get: operations["getInsights"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{ref}/rollout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See how an alias's requests were shared with its canary, and how often its shadow agreed */
        get: operations["getRollout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get this replica's Prometheus metrics */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe the server */
        get: operations["v2GetServer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/health/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the process is alive */
        get: operations["v2IsLive"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/health/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the server can predict */
        get: operations["v2IsReady"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/models/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe the production version */
        get: operations["v2GetModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/models/{name}/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Load the production version, and check that it can predict */
        get: operations["v2IsReadyModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/models/{name}/infer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Predict with the production version */
        post: operations["v2Infer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/models/{name}/versions/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe a version */
        get: operations["v2GetModelVersion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/models/{name}/versions/{version}/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Load a version, and check that it can predict */
        get: operations["v2IsReadyModelVersion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/models/{name}/versions/{version}/infer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Predict with a version */
        post: operations["v2InferVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the keys, newest first */
        get: operations["listKeys"];
        put?: never;
        /** Create a key */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a key, on every replica */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the process is alive */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the service can predict, and on which device */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get this document, with a prediction route for each model if the caller may read them */
        get: operations["getOpenApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @description An alias
         * @example {
         *       "model": "tickets",
         *       "name": "production",
         *       "version": 2,
         *       "updatedAt": "2026-03-02T09:30:00.000Z"
         *     }
         */
        Alias: {
            model: string;
            name: string;
            version: number;
            /** @description This share of the requests goes to this version instead */
            canary?: {
                version: number;
                share: number;
            };
            /** @description This version gets a copy of the requests, and its answers are compared */
            shadow?: number;
            /** Format: date-time */
            updatedAt: string;
        };
        /**
         * @example {
         *       "action": "set",
         *       "version": 2,
         *       "createdAt": "2026-03-02T09:30:00.000Z"
         *     }
         */
        AliasChange: {
            /** @enum {string} */
            action: "set" | "rollback" | "delete";
            version: number;
            /** @description This share of the requests goes to this version instead */
            canary?: {
                version: number;
                share: number;
            };
            /** @description This version gets a copy of the requests, and its answers are compared */
            shadow?: number;
            /** Format: date-time */
            createdAt: string;
        };
        /**
         * @description A canary or shadow that is left out is removed
         * @example {
         *       "version": 2
         *     }
         * @example {
         *       "version": 1,
         *       "canary": {
         *         "version": 2,
         *         "share": 0.1
         *       },
         *       "shadow": 3
         *     }
         */
        AliasTargetInput: {
            version: number;
            canary?: {
                version: number;
                share: number;
            } | null;
            shadow?: number | null;
        };
        /**
         * @description A data set
         * @example {
         *       "id": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
         *       "name": "tickets",
         *       "kind": "text",
         *       "count": 9,
         *       "labels": {
         *         "account": 3,
         *         "billing": 3,
         *         "shipping": 3
         *       },
         *       "hash": "5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935",
         *       "warnings": [],
         *       "shape": {
         *         "kind": "text"
         *       },
         *       "format": "csv",
         *       "createdAt": "2026-03-02T09:30:00.000Z"
         *     }
         */
        Dataset: {
            id: string;
            name: string;
            /** @enum {string} */
            kind: "image" | "text" | "vector" | "table";
            count: number;
            /** @description How many items have each label */
            labels: {
                [key: string]: number;
            };
            /** @description Equal for equal items with equal labels */
            hash: string;
            /** @description What was guessed, skipped or assumed */
            readonly warnings: string[];
            shape: components["schemas"]["Shape"];
            /** @description When the file named its columns: the keys of a `record`, in the order of a `vector` */
            columns?: string[];
            /** @description The format that it was read from */
            format?: string;
            /** @description An archive's `test/` folder, which is kept apart */
            test?: {
                count: number;
                /** @description How many items have each label */
                labels: {
                    [key: string]: number;
                };
                /** @description Equal for equal items with equal labels */
                hash: string;
            };
            /** Format: date-time */
            createdAt: string;
        };
        /**
         * @example {
         *       "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84"
         *     }
         */
        EvaluateRequestInput: {
            dataset: string;
            /**
             * @description `test` by default, if the data set has such a part
             * @enum {string}
             */
            split?: "train" | "test";
            /** @description Evaluate on this share of the items, stratified by label */
            sample?: number;
            /** @description Seeds the sample; 0 by default */
            seed?: number;
        };
        /**
         * @description How a version did on labelled items
         * @example {
         *       "id": "d3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43",
         *       "model": "tickets",
         *       "version": 1,
         *       "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
         *       "split": "train",
         *       "createdAt": "2026-03-02T09:30:00.000Z",
         *       "count": 4,
         *       "accuracy": 0.75,
         *       "error": 0.25,
         *       "macroF1": 0.733,
         *       "weightedF1": 0.733,
         *       "labels": [
         *         "billing",
         *         "shipping"
         *       ],
         *       "confusion": [
         *         [
         *           2,
         *           0
         *         ],
         *         [
         *           1,
         *           1
         *         ]
         *       ],
         *       "perClass": {
         *         "billing": {
         *           "precision": 0.667,
         *           "recall": 1,
         *           "f1": 0.8,
         *           "support": 2
         *         },
         *         "shipping": {
         *           "precision": 1,
         *           "recall": 0.5,
         *           "f1": 0.667,
         *           "support": 2
         *         }
         *       },
         *       "topK": {
         *         "1": 0.75,
         *         "2": 1
         *       },
         *       "unknownLabels": {},
         *       "warnings": []
         *     }
         */
        Evaluation: {
            id: string;
            model: string;
            version: number;
            /** @description The data set that holds its items */
            dataset: string | null;
            /**
             * @description `train` is the whole data set, unless it came with a test part
             * @enum {string}
             */
            split: "train" | "test";
            /** Format: date-time */
            createdAt: string;
            count: number;
            accuracy: number;
            error: number;
            macroF1: number;
            weightedF1: number;
            /** @description For two classes, when the data has both */
            rocAuc?: number;
            /** @description The model's labels */
            readonly labels: string[];
            /** @description `confusion[actual][predicted]`, over all of `labels` */
            readonly confusion: number[][];
            perClass: {
                [key: string]: {
                    precision: number;
                    recall: number;
                    f1: number;
                    support: number;
                };
            };
            /** @description By k: the share of items whose label is among the k best */
            topK: {
                [key: string]: number;
            };
            /** @description How often each label that the model does not know occurs. These items count as errors */
            unknownLabels: {
                [key: string]: number;
            };
            /** @description For two classes */
            binary?: {
                positive: string;
                rocAuc: number;
                readonly thresholds: {
                    threshold: number;
                    precision: number;
                    recall: number;
                    falsePositiveRate: number;
                }[];
            };
            /** @description What was guessed, skipped or assumed */
            readonly warnings: string[];
        };
        /**
         * @example {
         *       "id": "d3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43",
         *       "model": "tickets",
         *       "version": 1,
         *       "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
         *       "split": "train",
         *       "createdAt": "2026-03-02T09:30:00.000Z",
         *       "count": 4,
         *       "accuracy": 0.75,
         *       "error": 0.25,
         *       "macroF1": 0.733,
         *       "weightedF1": 0.733
         *     }
         */
        EvaluationSummary: {
            id: string;
            model: string;
            version: number;
            /** @description The data set that holds its items */
            dataset: string | null;
            /**
             * @description `train` is the whole data set, unless it came with a test part
             * @enum {string}
             */
            split: "train" | "test";
            /** Format: date-time */
            createdAt: string;
            count: number;
            accuracy: number;
            error: number;
            macroF1: number;
            weightedF1: number;
            /** @description For two classes, when the data has both */
            rocAuc?: number;
        };
        /**
         * @description An evaluated item. Its content is left out once its data set is deleted
         * @example {
         *       "row": 3,
         *       "actual": "shipping",
         *       "predicted": "billing",
         *       "score": 0.61,
         *       "text": "What does delivery cost?"
         *     }
         */
        Example: {
            /** @description The position in the data set, from 0 */
            row: number;
            /** @description Null if the model does not know the label and the data set is gone */
            actual: string | null;
            predicted: string;
            /** @description Of the predicted label */
            score: number;
            text?: string;
            record?: {
                [key: string]: number | string | null;
            };
            vector?: number[];
            /** @description In place of `vector`, for sparse rows too wide to write out. Indices start at 0 */
            sparse?: {
                width: number;
                indices: number[];
                values: number[];
            };
            /** @description A PNG in base64, as /predict takes it */
            image?: string;
        };
        /**
         * @description The process answers
         * @example {
         *       "status": "ok"
         *     }
         */
        Health: {
            /** @constant */
            status: "ok";
        };
        /** @description An error, as the Open Inference Protocol writes it */
        InferenceError: {
            error: string;
            code: string;
            requestId: string;
        };
        /**
         * @description The model's tensors
         * @example {
         *       "name": "tickets",
         *       "versions": [
         *         "1"
         *       ],
         *       "platform": "lintel_pipe",
         *       "inputs": [
         *         {
         *           "name": "text",
         *           "datatype": "BYTES",
         *           "shape": [
         *             -1
         *           ]
         *         }
         *       ],
         *       "outputs": [
         *         {
         *           "name": "label",
         *           "datatype": "BYTES",
         *           "shape": [
         *             -1
         *           ]
         *         },
         *         {
         *           "name": "scores",
         *           "datatype": "FP32",
         *           "shape": [
         *             -1,
         *             2
         *           ]
         *         }
         *       ],
         *       "properties": {
         *         "version": "1",
         *         "labels": "[\"billing\",\"shipping\"]",
         *         "scores": "probability"
         *       }
         *     }
         */
        InferenceMetadata: {
            name: string;
            versions: string[];
            platform: string;
            inputs: {
                name: string;
                /** @enum {string} */
                datatype: "BOOL" | "UINT8" | "UINT16" | "UINT32" | "UINT64" | "INT8" | "INT16" | "INT32" | "INT64" | "FP16" | "FP32" | "FP64" | "BYTES";
                shape: number[];
            }[];
            outputs: {
                name: string;
                /** @enum {string} */
                datatype: "BOOL" | "UINT8" | "UINT16" | "UINT32" | "UINT64" | "INT8" | "INT16" | "INT32" | "INT64" | "FP16" | "FP32" | "FP64" | "BYTES";
                shape: number[];
            }[];
            properties: {
                /** @description The version that is described */
                version: string;
                /** @description A JSON array, in the order of `scores` */
                labels: string;
                /** @enum {string} */
                scores: "probability" | "margin";
            };
        };
        /**
         * @example {
         *       "inputs": [
         *         {
         *           "name": "text",
         *           "shape": [
         *             1
         *           ],
         *           "datatype": "BYTES",
         *           "data": [
         *             "I was charged twice"
         *           ]
         *         }
         *       ]
         *     }
         */
        InferenceRequestInput: {
            id?: string;
            parameters?: ({
                binary_data_output?: boolean;
            } & {
                [key: string]: unknown;
            }) | null;
            inputs: {
                name: string;
                shape: number[];
                /** @enum {string} */
                datatype: "BOOL" | "UINT8" | "UINT16" | "UINT32" | "UINT64" | "INT8" | "INT16" | "INT32" | "INT64" | "FP16" | "FP32" | "FP64" | "BYTES";
                parameters?: ({
                    binary_data_size?: number;
                } & {
                    [key: string]: unknown;
                }) | null;
                /** @description Row by row, flat or nested */
                data?: unknown[];
            }[];
            outputs?: {
                /** @enum {string} */
                name: "label" | "scores";
                parameters?: ({
                    binary_data?: boolean;
                } & {
                    [key: string]: unknown;
                }) | null;
            }[] | null;
        };
        /**
         * @description The label of each instance, and its score for each of the labels in the metadata
         * @example {
         *       "model_name": "tickets",
         *       "model_version": "1",
         *       "outputs": [
         *         {
         *           "name": "label",
         *           "datatype": "BYTES",
         *           "shape": [
         *             1
         *           ],
         *           "data": [
         *             "billing"
         *           ]
         *         },
         *         {
         *           "name": "scores",
         *           "datatype": "FP32",
         *           "shape": [
         *             1,
         *             2
         *           ],
         *           "data": [
         *             0.93,
         *             0.07
         *           ]
         *         }
         *       ]
         *     }
         */
        InferenceResponse: {
            model_name: string;
            model_version: string;
            id?: string;
            outputs: {
                name: string;
                /** @enum {string} */
                datatype: "BOOL" | "UINT8" | "UINT16" | "UINT32" | "UINT64" | "INT8" | "INT16" | "INT32" | "INT64" | "FP16" | "FP32" | "FP64" | "BYTES";
                shape: number[];
                parameters?: {
                    [key: string]: unknown;
                };
                /** @description Row by row, flat or nested */
                data?: unknown[];
            }[];
        };
        /**
         * @description What the model has learnt. Each part is there when the model has it
         * @example {
         *       "model": "tickets",
         *       "version": 1,
         *       "topFeatures": [
         *         {
         *           "label": "billing",
         *           "features": [
         *             {
         *               "feature": "charged",
         *               "weight": 0.8
         *             }
         *           ]
         *         }
         *       ]
         *     }
         */
        Insights: {
            model: string;
            version: number;
            /** @description What feature selection kept */
            selection?: {
                /** @description How many features there were */
                of: number;
                /** @description The positions of the kept ones, from 0 */
                readonly columns: number[];
                readonly names?: string[];
            };
            /** @description For trees: each feature's share of the fall in impurity */
            readonly importances?: {
                /** @description A word, a column or a place, for people */
                feature: string;
                /** @description A column's name, or a position in a vector from 0 */
                column?: string | number;
                /** @description In pixels of the model's input */
                region?: {
                    x: number;
                    y: number;
                    width: number;
                    height: number;
                };
                importance: number;
            }[];
            /** @description For linear models: the words or columns that speak most for each label */
            readonly topFeatures?: {
                label: string;
                readonly features: {
                    /** @description A word, a column or a place, for people */
                    feature: string;
                    /** @description A column's name, or a position in a vector from 0 */
                    column?: string | number;
                    /** @description In pixels of the model's input */
                    region?: {
                        x: number;
                        y: number;
                        width: number;
                        height: number;
                    };
                    weight: number;
                }[];
            }[];
            /** @description For convolutions: the first of the model's filters */
            filters?: {
                count: number;
                size: number;
                /** @description PNG files in base64 */
                images: string[];
            };
        };
        /**
         * @example {
         *       "row": 0,
         *       "label": "billing",
         *       "text": "I was charged twice"
         *     }
         */
        Item: {
            /** @description The position in the data set, from 0 */
            row: number;
            label: string;
            text?: string;
            record?: {
                [key: string]: number | string | null;
            };
            vector?: number[];
            /** @description In place of `vector`, for sparse rows too wide to write out. Indices start at 0 */
            sparse?: {
                width: number;
                indices: number[];
                values: number[];
            };
            /** @description A PNG in base64, as /predict takes it */
            image?: string;
        };
        /**
         * @description A job
         * @example {
         *       "id": "6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36",
         *       "kind": "training",
         *       "model": "tickets",
         *       "state": "queued",
         *       "progress": {
         *         "stage": "queued",
         *         "fraction": 0
         *       },
         *       "error": null,
         *       "result": null,
         *       "request": {
         *         "model": "tickets",
         *         "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84"
         *       },
         *       "attempts": 0,
         *       "createdAt": "2026-03-02T09:30:00.000Z",
         *       "startedAt": null,
         *       "finishedAt": null
         *     }
         */
        Job: {
            id: string;
            /** @enum {string} */
            kind: "training" | "evaluation";
            model: string;
            /** @enum {string} */
            state: "queued" | "running" | "succeeded" | "failed" | "cancelled";
            progress: {
                stage: string;
                fraction: number;
            };
            /** @description Why it failed: the cause and the remedy */
            error: string | null;
            /** @description As the `code` of a problem */
            errorCode?: string;
            result: components["schemas"]["JobResult"] | null;
            request: {
                [key: string]: unknown;
            };
            /** @description How often it has been started */
            attempts: number;
            /** Format: date-time */
            createdAt: string;
            startedAt: string | null;
            finishedAt: string | null;
        };
        /**
         * @example {
         *       "model": "tickets",
         *       "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84"
         *     }
         */
        JobRequestInput: {
            /**
             * @description A model's name
             * @example tickets
             */
            model: string;
            /** @description The id of the data set to train on */
            dataset: string;
            /** @description The id of a data set to score the new version on */
            testDataset?: string;
            /** @description A name from GET /recipes; `auto` by default */
            recipe?: string;
            /** @description The recipe's parameters */
            params?: {
                [key: string]: unknown;
            };
            /** @description A JSON pipeline, `{"steps": [...]}`, in place of `recipe` and `params` */
            pipeline?: unknown;
            /** @description A grid to search, alone or with how to validate it */
            tune?: {
                /** @description The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`) */
                grid: {
                    [key: string]: unknown[];
                };
                /** @description Use k-fold validation. The default is one hold-out split, or 5 folds for under 1,000 rows */
                folds?: number;
                /** @description The share of the rows that validates; 0.2 by default */
                holdout?: number;
                /**
                 * @description What the best candidate has most of; accuracy by default
                 * @enum {string}
                 */
                metric?: "accuracy" | "macroF1" | "weightedF1";
            } | {
                [key: string]: unknown[];
            };
            /** @description Train on this share of the rows, stratified by label */
            sample?: number;
            /** @description Seeds the sample, the splits and the recipe; 0 by default */
            seed?: number;
            /** @description Seconds for `auto`; the same as `params.timeBudget` */
            timeBudget?: number;
            /** @description Whether `production` moves to the new version. A model's first version always gets it */
            promote?: boolean | "if-better";
        };
        /** @description That of an evaluation has `metrics.test`, and nothing of training */
        JobResult: {
            model: string;
            version: number;
            /** @description Null for a JSON pipeline */
            recipe?: string | null;
            /** @description With the defaults filled in, and the values that tuning chose */
            params?: {
                [key: string]: unknown;
            };
            seed?: number;
            /** @description How many items it was trained on */
            rows?: number;
            metrics: {
                /** @description On a sample of the training rows */
                train?: components["schemas"]["Scores"];
                /** @description On the test set */
                test?: components["schemas"]["Scores"];
                /** @description On held-out training rows, by the same pipeline fitted without them */
                validation?: components["schemas"]["Scores"];
            };
            search?: components["schemas"]["SearchReport"];
            /** @description In seconds */
            timings?: {
                [key: string]: number;
            };
            /** @description What was guessed, skipped or assumed */
            readonly warnings: string[];
            /** @description The id of the evaluation behind `metrics.test`, or else `metrics.validation` */
            evaluation?: string;
            /** @description Whether `production` moved to the new version */
            promoted?: boolean;
            /** @description For `if-better`: the version that was in production, and both accuracies */
            comparison?: {
                version: number;
                accuracy: number;
                newAccuracy: number;
            };
        };
        /**
         * @example {
         *       "id": "82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206",
         *       "name": "help desk",
         *       "scope": "predict",
         *       "prefix": "lintel_xxxx",
         *       "createdAt": "2026-03-02T09:30:00.000Z"
         *     }
         */
        Key: {
            id: string;
            name: string;
            /**
             * @description `predict` may predict; `read` may also look at everything but keys; `admin` may do all
             * @enum {string}
             */
            scope: "predict" | "read" | "admin";
            /** @description The key's first characters */
            prefix: string;
            /** Format: date-time */
            createdAt: string;
        };
        /**
         * @example {
         *       "scope": "predict",
         *       "name": "help desk"
         *     }
         */
        KeyRequestInput: {
            /**
             * @description `predict` may predict; `read` may also look at everything but keys; `admin` may do all
             * @enum {string}
             */
            scope: "predict" | "read" | "admin";
            /**
             * @description Who or what holds it
             * @default
             */
            name?: string;
        };
        /**
         * @example {
         *       "name": "tickets",
         *       "latest": 2,
         *       "versions": [
         *         1,
         *         2
         *       ],
         *       "aliases": [
         *         {
         *           "model": "tickets",
         *           "name": "production",
         *           "version": 2,
         *           "updatedAt": "2026-03-02T09:30:00.000Z"
         *         }
         *       ],
         *       "updatedAt": "2026-03-02T09:30:00.000Z"
         *     }
         */
        Model: {
            name: string;
            /** @description The newest version */
            latest: number;
            versions: number[];
            readonly aliases: components["schemas"]["Alias"][];
            /** Format: date-time */
            updatedAt: string;
        };
        /**
         * @description The new key
         * @example {
         *       "id": "82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206",
         *       "name": "help desk",
         *       "scope": "predict",
         *       "prefix": "lintel_xxxx",
         *       "createdAt": "2026-03-02T09:30:00.000Z",
         *       "key": "lintel_xxxx...",
         *       "warnings": []
         *     }
         */
        NewKey: {
            id: string;
            name: string;
            /**
             * @description `predict` may predict; `read` may also look at everything but keys; `admin` may do all
             * @enum {string}
             */
            scope: "predict" | "read" | "admin";
            /** @description The key's first characters */
            prefix: string;
            /** Format: date-time */
            createdAt: string;
            /** @description Shown only now: the service keeps its hash */
            key: string;
            /** @description What was guessed, skipped or assumed */
            readonly warnings: string[];
        };
        /**
         * @example {
         *       "name": "LowerCase",
         *       "role": "transformer",
         *       "summary": "Puts text in lower case.",
         *       "input": "text",
         *       "output": "text",
         *       "needsLabels": false,
         *       "params": {
         *         "type": "object",
         *         "properties": {}
         *       }
         *     }
         */
        Node: {
            name: string;
            /** @enum {string} */
            role: "transformer" | "estimator" | "expander";
            summary: string;
            /** @description The kind that it takes */
            input: string;
            /** @description The kind that it gives */
            output: string;
            needsLabels: boolean;
            /** @description The JSON Schema of its parameters */
            params: {
                [key: string]: unknown;
            };
        };
        /**
         * @description What would run
         * @example {
         *       "valid": true,
         *       "input": {
         *         "kind": "vector",
         *         "width": 784
         *       },
         *       "candidates": 1,
         *       "nodes": [
         *         {
         *           "id": 0,
         *           "node": "input",
         *           "params": {},
         *           "inputs": [],
         *           "shape": "vector 784",
         *           "trainingOnly": false
         *         }
         *       ],
         *       "peakBytes": 21000000,
         *       "memoryBytes": 6000000000,
         *       "text": "0  input  vector 784\n...",
         *       "mermaid": "flowchart TD\n  n0[\"input<br>vector 784\"]\n...",
         *       "warnings": [
         *         "No data set was given, so the plan assumes 60000 items of vector 784 in 10 classes."
         *       ]
         *     }
         */
        Plan: {
            /**
             * @description A pipeline that does not fit together gets a 422
             * @constant
             */
            valid: true;
            /** @description The shape that it was planned for */
            input?: components["schemas"]["Shape"];
            /** @description How many points the grid has. The plan is that of the largest */
            candidates: number;
            /** @description After the optimizer. Empty for `auto`, which chooses as it runs */
            readonly nodes: {
                id: number;
                node: string;
                params: {
                    [key: string]: unknown;
                };
                readonly inputs: number[];
                /** @description What it gives */
                shape: string;
                trainingOnly: boolean;
                fit?: {
                    /** @description The node whose rows it learns from */
                    on: number;
                    rows: number;
                    bytes: number;
                    note?: string;
                    remedy?: string;
                };
                cacheBytes?: number;
            }[];
            /** @description An estimate */
            peakBytes: number;
            /** @description What a job may use */
            memoryBytes: number;
            /** @description Set when a job would be refused for its memory: what to lower */
            refusal?: string;
            text: string;
            mermaid: string;
            /** @description What was assumed */
            warnings: string[];
        };
        /**
         * @description The body of POST /jobs, with every field optional
         * @example {
         *       "recipe": "linear",
         *       "input": {
         *         "kind": "vector",
         *         "width": 784
         *       },
         *       "rows": 60000
         *     }
         */
        PlanRequestInput: {
            /**
             * @description A model's name
             * @example tickets
             */
            model?: string;
            /** @description Plan for this stored data set */
            dataset?: string;
            /** @description The id of a data set to score the new version on */
            testDataset?: string;
            /** @description A name from GET /recipes; `auto` by default */
            recipe?: string;
            /** @description The recipe's parameters */
            params?: {
                [key: string]: unknown;
            };
            /** @description A JSON pipeline, `{"steps": [...]}`, in place of `recipe` and `params` */
            pipeline?: unknown;
            /** @description A grid to search, alone or with how to validate it */
            tune?: {
                /** @description The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`) */
                grid: {
                    [key: string]: unknown[];
                };
                /** @description Use k-fold validation. The default is one hold-out split, or 5 folds for under 1,000 rows */
                folds?: number;
                /** @description The share of the rows that validates; 0.2 by default */
                holdout?: number;
                /**
                 * @description What the best candidate has most of; accuracy by default
                 * @enum {string}
                 */
                metric?: "accuracy" | "macroF1" | "weightedF1";
            } | {
                [key: string]: unknown[];
            };
            /** @description Train on this share of the rows, stratified by label */
            sample?: number;
            /** @description Seeds the sample, the splits and the recipe; 0 by default */
            seed?: number;
            /** @description Seconds for `auto`; the same as `params.timeBudget` */
            timeBudget?: number;
            /** @description Whether `production` moves to the new version. A model's first version always gets it */
            promote?: boolean | "if-better";
            /** @description Plan for items of this shape, in place of `dataset` */
            input?: components["schemas"]["ShapeInput"];
            /** @description Without `dataset`: how many items; 10,000 by default */
            rows?: number;
            /** @description Without `dataset`: how many classes; 10 by default */
            classes?: number;
        };
        /**
         * @description Exactly one of these
         * @example {
         *       "text": "I was charged twice"
         *     }
         */
        PredictRequestInput: {
            text?: string;
            vector?: number[];
            /** @description A vector by its non-zeros. Indices start at 0 */
            sparse?: {
                indices: number[];
                values: number[];
            };
            /** @description A table's row, by column name */
            record?: {
                [key: string]: unknown;
            };
            /** @description A picture's file in base64 */
            image?: string;
            instances?: {
                text?: string;
                vector?: number[];
                /** @description A vector by its non-zeros. Indices start at 0 */
                sparse?: {
                    indices: number[];
                    values: number[];
                };
                /** @description A table's row, by column name */
                record?: {
                    [key: string]: unknown;
                };
                /** @description A picture's file in base64 */
                image?: string;
            }[];
        };
        /**
         * @description One prediction, or `predictions` for `instances` and for several files
         * @example {
         *       "model": "tickets",
         *       "version": 1,
         *       "scoreKind": "probability",
         *       "label": "billing",
         *       "top": [
         *         {
         *           "label": "billing",
         *           "score": 0.93
         *         },
         *         {
         *           "label": "shipping",
         *           "score": 0.07
         *         }
         *       ]
         *     }
         */
        PredictResponse: {
            model: string;
            version: number;
            /**
             * @description Probabilities add up to 1; margins have any size
             * @enum {string}
             */
            scoreKind: "probability" | "margin";
            label: string;
            readonly top: {
                label: string;
                score: number;
            }[];
            explanation?: components["schemas"]["PredictionExplanation"];
        } | {
            model: string;
            version: number;
            /**
             * @description Probabilities add up to 1; margins have any size
             * @enum {string}
             */
            scoreKind: "probability" | "margin";
            readonly predictions: components["schemas"]["Prediction"][];
        };
        Prediction: {
            label: string;
            readonly top: {
                label: string;
                score: number;
            }[];
            explanation?: components["schemas"]["PredictionExplanation"];
        };
        PredictionExplanation: {
            /** @enum {string} */
            method: "linear" | "paths" | "occlusion";
            /** @description The label's score before any calibration */
            score: number;
            /** @description With the contributions and `rest`, it adds up to `score` */
            baseline?: number;
            /** @description The 64 largest in size */
            readonly contributions: {
                /** @description A word, a column or a place, for people */
                feature: string;
                /** @description A column's name, or a position in a vector from 0 */
                column?: string | number;
                /** @description In pixels of the model's input */
                region?: {
                    x: number;
                    y: number;
                    width: number;
                    height: number;
                };
                contribution: number;
            }[];
            /** @description The sum of the contributions that are not listed */
            rest?: number;
            /** @description The size that regions refer to */
            image?: {
                width: number;
                height: number;
            };
        };
        /** @description An error, as RFC 9457 describes it */
        Problem: {
            type: string;
            title: string;
            status: number;
            /** @description The cause, the place and the remedy */
            detail: string;
            /** @description For programs, such as `invalid-data` or `not-found` */
            code: string;
            requestId: string;
        };
        /**
         * @description It can predict. That holds while the database is down, so a load balancer keeps it in use
         * @example {
         *       "status": "ready",
         *       "device": "cpu",
         *       "database": "up",
         *       "keyRequired": false
         *     }
         */
        Readiness: {
            /**
             * @description `degraded` while the database is down
             * @enum {string}
             */
            status: "ready" | "degraded";
            /** @description What runs the dense maths */
            device: string;
            /** @enum {string} */
            database: "up" | "down";
            keyRequired: boolean;
        };
        /**
         * @example {
         *       "name": "linear",
         *       "summary": "Least squares on the numbers as they are.",
         *       "accepts": [
         *         "image",
         *         "vector"
         *       ],
         *       "params": {
         *         "type": "object",
         *         "properties": {
         *           "lambda": {
         *             "type": "number",
         *             "default": 1
         *           }
         *         }
         *       }
         *     }
         */
        Recipe: {
            name: string;
            summary: string;
            accepts: ("image" | "text" | "vector" | "table")[];
            /** @description The JSON Schema of its parameters */
            params: {
                [key: string]: unknown;
            };
        };
        /**
         * @description This replica's counts, since the alias last changed
         * @example {
         *       "model": "tickets",
         *       "alias": "production",
         *       "version": 1,
         *       "requests": 90,
         *       "canary": {
         *         "version": 2,
         *         "share": 0.1,
         *         "requests": 10
         *       },
         *       "shadow": {
         *         "version": 3,
         *         "agreed": 97,
         *         "disagreed": 3,
         *         "failed": 0,
         *         "skipped": 0,
         *         "agreement": 0.97
         *       }
         *     }
         */
        Rollout: {
            model: string;
            version: number;
            alias: string;
            /** @description How many it was given */
            requests: number;
            canary: {
                version: number;
                share: number;
                /** @description How many it was given */
                requests: number;
            } | null;
            shadow: {
                version: number;
                /** @description Instances to which it gave the label that the caller got */
                agreed: number;
                disagreed: number;
                failed: number;
                /** @description Not mirrored, as it had fallen behind */
                skipped: number;
                /** @description agreed / (agreed + disagreed); null before the first */
                agreement: number | null;
            } | null;
        };
        Scores: {
            count: number;
            accuracy: number;
            error: number;
            macroF1: number;
            weightedF1: number;
            /** @description For two classes, when the data has both */
            rocAuc?: number;
        };
        /** @description How `tune` or `auto` chose the pipeline */
        SearchReport: {
            /** @enum {string} */
            metric: "accuracy" | "macroF1" | "weightedF1";
            /** @description How the candidates were validated */
            validation: string;
            readonly candidates: {
                name: string;
                params: {
                    [key: string]: unknown;
                };
                /** @description On validation rows; null when it failed or was skipped, as `note` says */
                score: number | null;
                seconds: number;
                chosen: boolean;
                note?: string;
            }[];
            /** @description What was chosen and why */
            reason: string;
        };
        /** @description What one item is */
        Shape: {
            /** @constant */
            kind: "image";
            height: number;
            width: number;
            channels: number;
        } | {
            /** @constant */
            kind: "text";
        } | {
            /** @constant */
            kind: "vector";
            width: number;
            /** @description For sparse rows: about how many non-zeros each has */
            nonZeros?: number;
        } | {
            /** @constant */
            kind: "table";
            columns: {
                name: string;
                /** @enum {string} */
                type: "number" | "category" | "text";
            }[];
        };
        /** @description What one item is */
        ShapeInput: {
            /** @constant */
            kind: "image";
            height: number;
            width: number;
            channels: number;
        } | {
            /** @constant */
            kind: "text";
        } | {
            /** @constant */
            kind: "vector";
            width: number;
            /** @description For sparse rows: about how many non-zeros each has */
            nonZeros?: number;
        } | {
            /** @constant */
            kind: "table";
            columns: {
                name: string;
                /** @enum {string} */
                type: "number" | "category" | "text";
            }[];
        };
        /**
         * @description A value for each column, or for each pixel and channel
         * @example {
         *       "mean": [
         *         2.5,
         *         0
         *       ],
         *       "variance": [
         *         1.67,
         *         0
         *       ],
         *       "min": [
         *         1,
         *         0
         *       ],
         *       "max": [
         *         4,
         *         0
         *       ],
         *       "nonZeros": [
         *         4,
         *         0
         *       ]
         *     }
         */
        Statistics: {
            /** @description Their names, if any. Of a table: the columns of numbers, whose empty cells do not count */
            columns?: string[];
            mean: number[];
            /** @description The sample variance */
            variance: number[];
            min: number[];
            max: number[];
            nonZeros: number[];
        };
        TrainingMetrics: {
            /** @description On a sample of the training rows */
            train: components["schemas"]["Scores"];
            /** @description On the test set */
            test?: components["schemas"]["Scores"];
            /** @description On held-out training rows, by the same pipeline fitted without them */
            validation?: components["schemas"]["Scores"];
        };
        /**
         * @description A version of a model
         * @example {
         *       "model": "tickets",
         *       "version": 1,
         *       "aliases": [
         *         "production"
         *       ],
         *       "input": {
         *         "kind": "text"
         *       },
         *       "labels": [
         *         "billing",
         *         "shipping"
         *       ],
         *       "recipe": "tfidf",
         *       "seed": 0,
         *       "metrics": {
         *         "train": {
         *           "count": 4,
         *           "accuracy": 0.75,
         *           "error": 0.25,
         *           "macroF1": 0.733,
         *           "weightedF1": 0.733
         *         }
         *       },
         *       "dataset": {
         *         "id": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
         *         "hash": "5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935"
         *       },
         *       "job": "6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36",
         *       "bytes": 5120,
         *       "sha256": "5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935",
         *       "createdAt": "2026-03-02T09:30:00.000Z"
         *     }
         */
        Version: {
            model: string;
            version: number;
            readonly aliases: string[];
            input: components["schemas"]["Shape"];
            /** @description When the file named its columns: the keys of a `record`, in the order of a `vector` */
            columns?: string[];
            readonly labels: string[];
            /** @description Null for a JSON pipeline */
            recipe?: string | null;
            /** @description With the defaults filled in, and the values that tuning chose */
            params?: {
                [key: string]: unknown;
            };
            seed?: number;
            /** @description Its graph, as POST /jobs takes it */
            pipeline?: {
                readonly steps: unknown[];
            };
            /** @description How many items it was trained on */
            rows?: number;
            metrics?: components["schemas"]["TrainingMetrics"];
            search?: components["schemas"]["SearchReport"];
            /** @description In seconds */
            timings?: {
                [key: string]: number;
            };
            /** @description What was guessed, skipped or assumed */
            readonly warnings?: string[];
            /** @description What it was trained on, which may have been deleted since */
            dataset?: {
                id: string;
                hash: string;
            };
            /** @description The job that trained it; null for an import */
            job: string | null;
            /** @description The size of its `.pipe` file */
            bytes: number;
            /** @description The hash of its `.pipe` file */
            sha256: string;
            /** Format: date-time */
            createdAt: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listDatasets: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
                     *           "name": "tickets",
                     *           "kind": "text",
                     *           "count": 9,
                     *           "labels": {
                     *             "account": 3,
                     *             "billing": 3,
                     *             "shipping": 3
                     *           },
                     *           "hash": "5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935",
                     *           "warnings": [],
                     *           "shape": {
                     *             "kind": "text"
                     *           },
                     *           "format": "csv",
                     *           "createdAt": "2026-03-02T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Dataset"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createDataset: {
        parameters: {
            query?: {
                /** @description The first file's name by default */
                name?: string;
                /** @description Detected from the content by default */
                format?: "cifar10" | "idx" | "libsvm" | "csv" | "jsonl" | "fasttext" | "folders" | "xlsx";
                /** @description The column that holds the labels */
                label?: string;
                /** @description Such as `windows-1252`; detected by default */
                encoding?: string;
                /** @description Such as `28x28`: these vectors are images */
                shape?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example text,label
                 *     I was charged twice,billing
                 *     Where is my parcel?,shipping
                 */
                "application/octet-stream": Blob;
                "multipart/form-data": {
                    /** @description One or more files. Each query parameter can also be sent as a field */
                    file: Blob[];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Dataset"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A limit is exceeded */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The format is not supported */
            415: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The disk is full */
            507: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getDataset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Dataset"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteDataset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The present state does not allow it */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listItems: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
                /** @description `train` is the whole data set, unless it came with a test part */
                split?: "train" | "test";
                /** @description Only the items with this label */
                label?: string;
                /** @description These rows in this order, such as `4,0,17`, whatever their label */
                rows?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "row": 0,
                     *           "label": "billing",
                     *           "text": "I was charged twice"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Item"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getItemImage: {
        parameters: {
            query?: {
                /** @description `train` is the whole data set, unless it came with a test part */
                split?: "train" | "test";
            };
            header?: never;
            path: {
                id: string;
                row: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The picture */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/png": Blob;
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getStatistics: {
        parameters: {
            query?: {
                /** @description `train` is the whole data set, unless it came with a test part */
                split?: "train" | "test";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Statistics"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listJobs: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
                state?: "queued" | "running" | "succeeded" | "failed" | "cancelled";
                kind?: "training" | "evaluation";
                /**
                 * @description A model's name
                 * @example tickets
                 */
                model?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36",
                     *           "kind": "training",
                     *           "model": "tickets",
                     *           "state": "queued",
                     *           "progress": {
                     *             "stage": "queued",
                     *             "fraction": 0
                     *           },
                     *           "error": null,
                     *           "result": null,
                     *           "request": {
                     *             "model": "tickets",
                     *             "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84"
                     *           },
                     *           "attempts": 0,
                     *           "createdAt": "2026-03-02T09:30:00.000Z",
                     *           "startedAt": null,
                     *           "finishedAt": null
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Job"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createJob: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key and body gets the same job */
                "idempotency-key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JobRequestInput"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The present state does not allow it */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A limit is exceeded */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    watchJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job as it is now, and again at each change. The stream ends with the job */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listRecipes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "name": "linear",
                     *           "summary": "Least squares on the numbers as they are.",
                     *           "accepts": [
                     *             "image",
                     *             "vector"
                     *           ],
                     *           "params": {
                     *             "type": "object",
                     *             "properties": {
                     *               "lambda": {
                     *                 "type": "number",
                     *                 "default": 1
                     *               }
                     *             }
                     *           }
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Recipe"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listNodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "name": "LowerCase",
                     *           "role": "transformer",
                     *           "summary": "Puts text in lower case.",
                     *           "input": "text",
                     *           "output": "text",
                     *           "needsLabels": false,
                     *           "params": {
                     *             "type": "object",
                     *             "properties": {}
                     *           }
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Node"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    validatePipeline: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanRequestInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A limit is exceeded */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listModels: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "name": "tickets",
                     *           "latest": 2,
                     *           "versions": [
                     *             1,
                     *             2
                     *           ],
                     *           "aliases": [
                     *             {
                     *               "model": "tickets",
                     *               "name": "production",
                     *               "version": 2,
                     *               "updatedAt": "2026-03-02T09:30:00.000Z"
                     *             }
                     *           ],
                     *           "updatedAt": "2026-03-02T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Model"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteVersion: {
        parameters: {
            query?: {
                /** @description With a bare name: delete the whole model, with its versions and aliases */
                all?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The present state does not allow it */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listVersions: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "model": "tickets",
                     *           "version": 1,
                     *           "aliases": [
                     *             "production"
                     *           ],
                     *           "input": {
                     *             "kind": "text"
                     *           },
                     *           "labels": [
                     *             "billing",
                     *             "shipping"
                     *           ],
                     *           "recipe": "tfidf",
                     *           "seed": 0,
                     *           "metrics": {
                     *             "train": {
                     *               "count": 4,
                     *               "accuracy": 0.75,
                     *               "error": 0.25,
                     *               "macroF1": 0.733,
                     *               "weightedF1": 0.733
                     *             }
                     *           },
                     *           "dataset": {
                     *             "id": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
                     *             "hash": "5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935"
                     *           },
                     *           "job": "6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36",
                     *           "bytes": 5120,
                     *           "sha256": "5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935",
                     *           "createdAt": "2026-03-02T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Version"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    importVersion: {
        parameters: {
            query?: {
                /** @description Move `production` to it. A model's first version always gets it */
                promote?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example (the bytes of tickets.pipe) */
                "application/octet-stream": Blob;
                "multipart/form-data": {
                    /** @description One or more files. Each query parameter can also be sent as a field */
                    file: Blob[];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A limit is exceeded */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The disk is full */
            507: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A `.pipe` file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": Blob;
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAliases: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "model": "tickets",
                     *           "name": "production",
                     *           "version": 2,
                     *           "updatedAt": "2026-03-02T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Alias"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAlias: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A name for a version
                 * @example production
                 */
                alias: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alias"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setAlias: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A name for a version
                 * @example production
                 */
                alias: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AliasTargetInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alias"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteAlias: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A name for a version
                 * @example production
                 */
                alias: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rollBackAlias: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A name for a version
                 * @example production
                 */
                alias: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alias"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The present state does not allow it */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAliasChanges: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A name for a version
                 * @example production
                 */
                alias: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "action": "set",
                     *           "version": 2,
                     *           "createdAt": "2026-03-02T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["AliasChange"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    evaluate: {
        parameters: {
            query?: {
                /** @description The first file's name by default */
                name?: string;
                /** @description Detected from the content by default */
                format?: "cifar10" | "idx" | "libsvm" | "csv" | "jsonl" | "fasttext" | "folders" | "xlsx";
                /** @description The column that holds the labels */
                label?: string;
                /** @description Such as `windows-1252`; detected by default */
                encoding?: string;
                /** @description Such as `28x28`: these vectors are images */
                shape?: string;
                /** @description Evaluate on this share of the items, stratified by label */
                sample?: number;
                /** @description Seeds the sample; 0 by default */
                seed?: number;
            };
            header?: {
                /** @description For a job on a stored data set: a retry gets the same job */
                "idempotency-key"?: string;
                /** @description `respond-async` makes the evaluation a job */
                prefer?: string;
            };
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EvaluateRequestInput"];
                /**
                 * @example text,label
                 *     I was charged twice,billing
                 *     Where is my parcel?,shipping
                 */
                "application/octet-stream": Blob;
                "multipart/form-data": {
                    /** @description One or more files. Each query parameter can also be sent as a field */
                    file: Blob[];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Evaluation"];
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The present state does not allow it */
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A limit is exceeded */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The format is not supported */
            415: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The disk is full */
            507: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listEvaluations: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
                /**
                 * @description A model's name
                 * @example tickets
                 */
                model?: string;
                version?: number;
                dataset?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "d3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43",
                     *           "model": "tickets",
                     *           "version": 1,
                     *           "dataset": "0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84",
                     *           "split": "train",
                     *           "createdAt": "2026-03-02T09:30:00.000Z",
                     *           "count": 4,
                     *           "accuracy": 0.75,
                     *           "error": 0.25,
                     *           "macroF1": 0.733,
                     *           "weightedF1": 0.733
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["EvaluationSummary"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getEvaluation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Evaluation"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteEvaluation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listExamples: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
                /** @description Only the items with this label */
                actual?: string;
                /** @description Only the items that were given this label */
                predicted?: string;
                /** @description `true` for the wrong answers only, `false` for the right ones */
                mistakes?: boolean;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "row": 3,
                     *           "actual": "shipping",
                     *           "predicted": "billing",
                     *           "score": 0.61,
                     *           "text": "What does delivery cost?"
                     *         }
                     *       ],
                     *       "next": null,
                     *       "total": 1
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Example"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                        /** @description How many items pass the filter */
                        total: number;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page that needs no other file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    predict: {
        parameters: {
            query?: {
                /** @description How many of the best labels to list */
                top?: number;
                /** @description `true` adds the words, columns or regions that drove the answer */
                explain?: string;
            };
            header?: never;
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PredictRequestInput"];
                /** @example I was charged twice */
                "text/plain": string;
                /** @example <the bytes of photo.jpg> */
                "image/*": Blob;
                /**
                 * @example {
                 *       "file": [
                 *         "<the bytes of photo.jpg>"
                 *       ]
                 *     }
                 */
                "multipart/form-data": {
                    file: Blob[];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PredictResponse"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description A limit is exceeded */
            413: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The format is not supported */
            415: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getInsights: {
        parameters: {
            query?: {
                /** @description The most entries in each ranked list */
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Insights"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRollout: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description `name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`
                 * @example tickets
                 */
                ref: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rollout"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Prometheus's text format */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    v2GetServer: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The server */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "name": "lintel",
                     *       "version": "0.1.0",
                     *       "extensions": [
                     *         "binary_tensor_data"
                     *       ]
                     *     }
                     */
                    "application/json": {
                        name: string;
                        version: string;
                        extensions: string[];
                    };
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    v2IsLive: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Live */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "live": true
                     *     }
                     */
                    "application/json": {
                        live: boolean;
                    };
                };
            };
        };
    };
    v2IsReady: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Ready */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "ready": true
                     *     }
                     */
                    "application/json": {
                        ready: boolean;
                    };
                };
            };
        };
    };
    v2GetModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceMetadata"];
                };
            };
            /** @description Bad Request */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Not Found */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Service Unavailable */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    v2IsReadyModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The model is loaded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "name": "tickets",
                     *       "ready": true
                     *     }
                     */
                    "application/json": {
                        ready: boolean;
                        name: string;
                    };
                };
            };
            /** @description Bad Request */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Not Found */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Service Unavailable */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    v2Infer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InferenceRequestInput"];
                /** @example <bytes> */
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceResponse"];
                };
            };
            /** @description Bad Request */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Not Found */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Service Unavailable */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    v2GetModelVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A number, `latest` or an alias
                 * @example 1
                 */
                version: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceMetadata"];
                };
            };
            /** @description Bad Request */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Not Found */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Service Unavailable */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    v2IsReadyModelVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A number, `latest` or an alias
                 * @example 1
                 */
                version: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The model is loaded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "name": "tickets",
                     *       "ready": true
                     *     }
                     */
                    "application/json": {
                        ready: boolean;
                        name: string;
                    };
                };
            };
            /** @description Bad Request */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Not Found */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Service Unavailable */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    v2InferVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A model's name
                 * @example tickets
                 */
                name: string;
                /**
                 * @description A number, `latest` or an alias
                 * @example 1
                 */
                version: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InferenceRequestInput"];
                /** @example <bytes> */
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceResponse"];
                };
            };
            /** @description Bad Request */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Unauthorized */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Forbidden */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Not Found */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Too Many Requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
            /** @description Service Unavailable */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InferenceError"];
                };
            };
        };
    };
    listKeys: {
        parameters: {
            query?: {
                /** @description The most items in a page */
                limit?: number;
                /** @description The `next` of the page before */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206",
                     *           "name": "help desk",
                     *           "scope": "predict",
                     *           "prefix": "lintel_xxxx",
                     *           "createdAt": "2026-03-02T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "next": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Key"][];
                        /** @description Pass it as `cursor` for the next page; null on the last */
                        next: string | null;
                    };
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The data, pipeline or model cannot be used */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["KeyRequestInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewKey"];
                };
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The request is malformed */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key is missing or unknown */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description The key's scope, the Host or the Origin is refused */
            403: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There is no such thing */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description There are too many requests */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            /** @description Busy, or the database is down: try again after `Retry-After` */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readiness"];
                };
            };
        };
    };
    getOpenApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OpenAPI 3.1 */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "openapi": "3.1.0",
                     *       "paths": {}
                     *     }
                     */
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
        };
    };
}
