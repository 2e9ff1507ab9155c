# Generated from the routes in src/http by `npm run openapi`.
openapi: 3.1.0
info:
  title: Lintel
  version: 0.1.0
  description: Turns labelled images, text or tables into a versioned, low-latency prediction endpoint
  license:
    name: Apache-2.0
    identifier: Apache-2.0
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: Needed when LINTEL_API_KEY is set
  schemas:
    Alias:
      type: object
      properties:
        model:
          type: string
        name:
          type: string
        version:
          type: integer
        canary:
          type: object
          properties:
            version:
              type: integer
              minimum: 1
              maximum: 2147483647
            share:
              type: number
              minimum: 0
              maximum: 1
          required:
            - version
            - share
          additionalProperties: false
          description: This share of the requests goes to this version instead
        shadow:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: This version gets a copy of the requests, and its answers are compared
        updatedAt:
          type: string
          format: date-time
      required:
        - model
        - name
        - version
        - updatedAt
      additionalProperties: false
      description: An alias
      examples:
        - model: tickets
          name: production
          version: 2
          updatedAt: 2026-03-02T09:30:00.000Z
    AliasChange:
      type: object
      properties:
        action:
          type: string
          enum:
            - set
            - rollback
            - delete
        version:
          type: integer
        canary:
          type: object
          properties:
            version:
              type: integer
              minimum: 1
              maximum: 2147483647
            share:
              type: number
              minimum: 0
              maximum: 1
          required:
            - version
            - share
          additionalProperties: false
          description: This share of the requests goes to this version instead
        shadow:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: This version gets a copy of the requests, and its answers are compared
        createdAt:
          type: string
          format: date-time
      required:
        - action
        - version
        - createdAt
      additionalProperties: false
      examples:
        - action: set
          version: 2
          createdAt: 2026-03-02T09:30:00.000Z
    AliasTargetInput:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          maximum: 2147483647
        canary:
          anyOf:
            - type: object
              properties:
                version:
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                share:
                  type: number
                  minimum: 0
                  maximum: 1
              required:
                - version
                - share
              additionalProperties: false
              description: This share of the requests goes to this version instead
            - type: "null"
        shadow:
          anyOf:
            - type: integer
              minimum: 1
              maximum: 2147483647
              description: This version gets a copy of the requests, and its answers are compared
            - type: "null"
      required:
        - version
      additionalProperties: false
      description: A canary or shadow that is left out is removed
      examples:
        - version: 2
        - version: 1
          canary:
            version: 2
            share: 0.1
          shadow: 3
    Dataset:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        kind:
          type: string
          enum:
            - image
            - text
            - vector
            - table
        count:
          type: integer
        labels:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: integer
          description: How many items have each label
        hash:
          type: string
          description: Equal for equal items with equal labels
        warnings:
          readOnly: true
          description: What was guessed, skipped or assumed
          type: array
          items:
            type: string
        shape:
          $ref: "#/components/schemas/Shape"
        columns:
          description: "When the file named its columns: the keys of a `record`, in the order of a `vector`"
          type: array
          items:
            type: string
        format:
          description: The format that it was read from
          type: string
        test:
          description: An archive's `test/` folder, which is kept apart
          type: object
          properties:
            count:
              type: integer
            labels:
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: integer
              description: How many items have each label
            hash:
              type: string
              description: Equal for equal items with equal labels
          required:
            - count
            - labels
            - hash
          additionalProperties: false
        createdAt:
          type: string
          format: date-time
      required:
        - id
        - name
        - kind
        - count
        - labels
        - hash
        - warnings
        - shape
        - createdAt
      additionalProperties: false
      description: A data set
      examples:
        - id: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
          name: tickets
          kind: text
          count: 9
          labels:
            account: 3
            billing: 3
            shipping: 3
          hash: 5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935
          warnings: []
          shape:
            kind: text
          format: csv
          createdAt: 2026-03-02T09:30:00.000Z
    EvaluateRequestInput:
      type: object
      properties:
        dataset:
          type: string
          pattern: ^[\w.:-]{1,200}$
        split:
          description: "`test` by default, if the data set has such a part"
          type: string
          enum:
            - train
            - test
        sample:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          description: Evaluate on this share of the items, stratified by label
        seed:
          type: integer
          description: Seeds the sample; 0 by default
      required:
        - dataset
      additionalProperties: false
      examples:
        - dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
    Evaluation:
      type: object
      properties:
        id:
          type: string
        model:
          type: string
        version:
          type: integer
        dataset:
          description: The data set that holds its items
          type:
            - string
            - "null"
        split:
          type: string
          enum:
            - train
            - test
          description: "`train` is the whole data set, unless it came with a test part"
        createdAt:
          type: string
          format: date-time
        count:
          type: integer
        accuracy:
          type: number
        error:
          type: number
        macroF1:
          type: number
        weightedF1:
          type: number
        rocAuc:
          description: For two classes, when the data has both
          type: number
        labels:
          readOnly: true
          description: The model's labels
          type: array
          items:
            type: string
        confusion:
          readOnly: true
          description: "`confusion[actual][predicted]`, over all of `labels`"
          type: array
          items:
            readOnly: true
            type: array
            items:
              type: integer
        perClass:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: object
            properties:
              precision:
                type: number
              recall:
                type: number
              f1:
                type: number
              support:
                type: integer
            required:
              - precision
              - recall
              - f1
              - support
            additionalProperties: false
        topK:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: number
          description: "By k: the share of items whose label is among the k best"
        unknownLabels:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: integer
          description: How often each label that the model does not know occurs. These items count as errors
        binary:
          description: For two classes
          type: object
          properties:
            positive:
              type: string
            rocAuc:
              type: number
            thresholds:
              readOnly: true
              type: array
              items:
                type: object
                properties:
                  threshold:
                    type: number
                  precision:
                    type: number
                  recall:
                    type: number
                  falsePositiveRate:
                    type: number
                required:
                  - threshold
                  - precision
                  - recall
                  - falsePositiveRate
                additionalProperties: false
          required:
            - positive
            - rocAuc
            - thresholds
          additionalProperties: false
        warnings:
          readOnly: true
          description: What was guessed, skipped or assumed
          type: array
          items:
            type: string
      required:
        - id
        - model
        - version
        - dataset
        - split
        - createdAt
        - count
        - accuracy
        - error
        - macroF1
        - weightedF1
        - labels
        - confusion
        - perClass
        - topK
        - unknownLabels
        - warnings
      additionalProperties: false
      description: How a version did on labelled items
      examples:
        - id: d3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43
          model: tickets
          version: 1
          dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
          split: train
          createdAt: 2026-03-02T09:30:00.000Z
          count: 4
          accuracy: 0.75
          error: 0.25
          macroF1: 0.733
          weightedF1: 0.733
          labels:
            - billing
            - shipping
          confusion:
            - - 2
              - 0
            - - 1
              - 1
          perClass:
            billing:
              precision: 0.667
              recall: 1
              f1: 0.8
              support: 2
            shipping:
              precision: 1
              recall: 0.5
              f1: 0.667
              support: 2
          topK:
            "1": 0.75
            "2": 1
          unknownLabels: {}
          warnings: []
    EvaluationSummary:
      type: object
      properties:
        id:
          type: string
        model:
          type: string
        version:
          type: integer
        dataset:
          description: The data set that holds its items
          type:
            - string
            - "null"
        split:
          type: string
          enum:
            - train
            - test
          description: "`train` is the whole data set, unless it came with a test part"
        createdAt:
          type: string
          format: date-time
        count:
          type: integer
        accuracy:
          type: number
        error:
          type: number
        macroF1:
          type: number
        weightedF1:
          type: number
        rocAuc:
          description: For two classes, when the data has both
          type: number
      required:
        - id
        - model
        - version
        - dataset
        - split
        - createdAt
        - count
        - accuracy
        - error
        - macroF1
        - weightedF1
      additionalProperties: false
      examples:
        - id: d3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43
          model: tickets
          version: 1
          dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
          split: train
          createdAt: 2026-03-02T09:30:00.000Z
          count: 4
          accuracy: 0.75
          error: 0.25
          macroF1: 0.733
          weightedF1: 0.733
    Example:
      type: object
      properties:
        row:
          type: integer
          description: The position in the data set, from 0
        actual:
          description: Null if the model does not know the label and the data set is gone
          type:
            - string
            - "null"
        predicted:
          type: string
        score:
          type: number
          description: Of the predicted label
        text:
          type: string
        record:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type:
              - number
              - string
              - "null"
        vector:
          type: array
          items:
            type: number
        sparse:
          description: In place of `vector`, for sparse rows too wide to write out. Indices start at 0
          type: object
          properties:
            width:
              type: integer
            indices:
              type: array
              items:
                type: integer
            values:
              type: array
              items:
                type: number
          required:
            - width
            - indices
            - values
          additionalProperties: false
        image:
          description: A PNG in base64, as /predict takes it
          type: string
      required:
        - row
        - actual
        - predicted
        - score
      additionalProperties: false
      description: An evaluated item. Its content is left out once its data set is deleted
      examples:
        - row: 3
          actual: shipping
          predicted: billing
          score: 0.61
          text: What does delivery cost?
    Health:
      type: object
      properties:
        status:
          type: string
          const: ok
      required:
        - status
      additionalProperties: false
      description: The process answers
      examples:
        - status: ok
    InferenceError:
      type: object
      properties:
        error:
          type: string
        code:
          type: string
        requestId:
          type: string
      required:
        - error
        - code
        - requestId
      additionalProperties: false
      description: An error, as the Open Inference Protocol writes it
    InferenceMetadata:
      type: object
      properties:
        name:
          type: string
        versions:
          type: array
          items:
            type: string
        platform:
          type: string
        inputs:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              datatype:
                type: string
                enum:
                  - BOOL
                  - UINT8
                  - UINT16
                  - UINT32
                  - UINT64
                  - INT8
                  - INT16
                  - INT32
                  - INT64
                  - FP16
                  - FP32
                  - FP64
                  - BYTES
              shape:
                type: array
                items:
                  type: integer
            required:
              - name
              - datatype
              - shape
            additionalProperties: false
        outputs:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              datatype:
                type: string
                enum:
                  - BOOL
                  - UINT8
                  - UINT16
                  - UINT32
                  - UINT64
                  - INT8
                  - INT16
                  - INT32
                  - INT64
                  - FP16
                  - FP32
                  - FP64
                  - BYTES
              shape:
                type: array
                items:
                  type: integer
            required:
              - name
              - datatype
              - shape
            additionalProperties: false
        properties:
          type: object
          properties:
            version:
              type: string
              description: The version that is described
            labels:
              type: string
              description: A JSON array, in the order of `scores`
            scores:
              type: string
              enum:
                - probability
                - margin
          required:
            - version
            - labels
            - scores
          additionalProperties: false
      required:
        - name
        - versions
        - platform
        - inputs
        - outputs
        - properties
      additionalProperties: false
      description: The model's tensors
      examples:
        - name: tickets
          versions:
            - "1"
          platform: lintel_pipe
          inputs:
            - name: text
              datatype: BYTES
              shape:
                - -1
          outputs:
            - name: label
              datatype: BYTES
              shape:
                - -1
            - name: scores
              datatype: FP32
              shape:
                - -1
                - 2
          properties:
            version: "1"
            labels: '["billing","shipping"]'
            scores: probability
    InferenceRequestInput:
      type: object
      properties:
        id:
          type: string
        parameters:
          anyOf:
            - type: object
              properties:
                binary_data_output:
                  type: boolean
              additionalProperties: {}
            - type: "null"
        inputs:
          minItems: 1
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              shape:
                maxItems: 8
                type: array
                items:
                  type: integer
                  minimum: 0
              datatype:
                type: string
                enum:
                  - BOOL
                  - UINT8
                  - UINT16
                  - UINT32
                  - UINT64
                  - INT8
                  - INT16
                  - INT32
                  - INT64
                  - FP16
                  - FP32
                  - FP64
                  - BYTES
              parameters:
                anyOf:
                  - type: object
                    properties:
                      binary_data_size:
                        type: integer
                        minimum: 0
                    additionalProperties: {}
                  - type: "null"
              data:
                type: array
                items: {}
                description: Row by row, flat or nested
            required:
              - name
              - shape
              - datatype
        outputs:
          anyOf:
            - maxItems: 2
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                    enum:
                      - label
                      - scores
                  parameters:
                    anyOf:
                      - type: object
                        properties:
                          binary_data:
                            type: boolean
                        additionalProperties: {}
                      - type: "null"
                required:
                  - name
            - type: "null"
      required:
        - inputs
      examples:
        - inputs:
            - name: text
              shape:
                - 1
              datatype: BYTES
              data:
                - I was charged twice
    InferenceResponse:
      type: object
      properties:
        model_name:
          type: string
        model_version:
          type: string
        id:
          type: string
        outputs:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              datatype:
                type: string
                enum:
                  - BOOL
                  - UINT8
                  - UINT16
                  - UINT32
                  - UINT64
                  - INT8
                  - INT16
                  - INT32
                  - INT64
                  - FP16
                  - FP32
                  - FP64
                  - BYTES
              shape:
                type: array
                items:
                  type: integer
              parameters:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              data:
                type: array
                items: {}
                description: Row by row, flat or nested
            required:
              - name
              - datatype
              - shape
            additionalProperties: false
      required:
        - model_name
        - model_version
        - outputs
      additionalProperties: false
      description: The label of each instance, and its score for each of the labels in the metadata
      examples:
        - model_name: tickets
          model_version: "1"
          outputs:
            - name: label
              datatype: BYTES
              shape:
                - 1
              data:
                - billing
            - name: scores
              datatype: FP32
              shape:
                - 1
                - 2
              data:
                - 0.93
                - 0.07
    Insights:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          minimum: 1
          maximum: 2147483647
        selection:
          description: What feature selection kept
          type: object
          properties:
            of:
              type: integer
              description: How many features there were
            columns:
              readOnly: true
              description: The positions of the kept ones, from 0
              type: array
              items:
                type: integer
            names:
              readOnly: true
              type: array
              items:
                type: string
          required:
            - of
            - columns
          additionalProperties: false
        importances:
          description: "For trees: each feature's share of the fall in impurity"
          readOnly: true
          type: array
          items:
            type: object
            properties:
              feature:
                type: string
                description: A word, a column or a place, for people
              column:
                description: A column's name, or a position in a vector from 0
                anyOf:
                  - type: string
                  - type: integer
              region:
                description: In pixels of the model's input
                type: object
                properties:
                  x:
                    type: integer
                  y:
                    type: integer
                  width:
                    type: integer
                  height:
                    type: integer
                required:
                  - x
                  - y
                  - width
                  - height
                additionalProperties: false
              importance:
                type: number
            required:
              - feature
              - importance
            additionalProperties: false
        topFeatures:
          description: "For linear models: the words or columns that speak most for each label"
          readOnly: true
          type: array
          items:
            type: object
            properties:
              label:
                type: string
              features:
                readOnly: true
                type: array
                items:
                  type: object
                  properties:
                    feature:
                      type: string
                      description: A word, a column or a place, for people
                    column:
                      description: A column's name, or a position in a vector from 0
                      anyOf:
                        - type: string
                        - type: integer
                    region:
                      description: In pixels of the model's input
                      type: object
                      properties:
                        x:
                          type: integer
                        y:
                          type: integer
                        width:
                          type: integer
                        height:
                          type: integer
                      required:
                        - x
                        - y
                        - width
                        - height
                      additionalProperties: false
                    weight:
                      type: number
                  required:
                    - feature
                    - weight
                  additionalProperties: false
            required:
              - label
              - features
            additionalProperties: false
        filters:
          description: "For convolutions: the first of the model's filters"
          type: object
          properties:
            count:
              type: integer
            size:
              type: integer
            images:
              type: array
              items:
                type: string
              description: PNG files in base64
          required:
            - count
            - size
            - images
          additionalProperties: false
      required:
        - model
        - version
      additionalProperties: false
      description: What the model has learnt. Each part is there when the model has it
      examples:
        - model: tickets
          version: 1
          topFeatures:
            - label: billing
              features:
                - feature: charged
                  weight: 0.8
    Item:
      type: object
      properties:
        row:
          type: integer
          description: The position in the data set, from 0
        label:
          type: string
        text:
          type: string
        record:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type:
              - number
              - string
              - "null"
        vector:
          type: array
          items:
            type: number
        sparse:
          description: In place of `vector`, for sparse rows too wide to write out. Indices start at 0
          type: object
          properties:
            width:
              type: integer
            indices:
              type: array
              items:
                type: integer
            values:
              type: array
              items:
                type: number
          required:
            - width
            - indices
            - values
          additionalProperties: false
        image:
          description: A PNG in base64, as /predict takes it
          type: string
      required:
        - row
        - label
      additionalProperties: false
      examples:
        - row: 0
          label: billing
          text: I was charged twice
    Job:
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
          enum:
            - training
            - evaluation
        model:
          type: string
        state:
          type: string
          enum:
            - queued
            - running
            - succeeded
            - failed
            - cancelled
        progress:
          type: object
          properties:
            stage:
              type: string
            fraction:
              type: number
          required:
            - stage
            - fraction
          additionalProperties: false
        error:
          description: "Why it failed: the cause and the remedy"
          type:
            - string
            - "null"
        errorCode:
          description: As the `code` of a problem
          type: string
        result:
          anyOf:
            - $ref: "#/components/schemas/JobResult"
            - type: "null"
        request:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        attempts:
          type: integer
          description: How often it has been started
        createdAt:
          type: string
          format: date-time
        startedAt:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
        finishedAt:
          anyOf:
            - type: string
              format: date-time
            - type: "null"
      required:
        - id
        - kind
        - model
        - state
        - progress
        - error
        - result
        - request
        - attempts
        - createdAt
        - startedAt
        - finishedAt
      additionalProperties: false
      description: A job
      examples:
        - id: 6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36
          kind: training
          model: tickets
          state: queued
          progress:
            stage: queued
            fraction: 0
          error: null
          result: null
          request:
            model: tickets
            dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
          attempts: 0
          createdAt: 2026-03-02T09:30:00.000Z
          startedAt: null
          finishedAt: null
    JobRequestInput:
      type: object
      properties:
        model:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          description: A model's name
          examples:
            - tickets
        dataset:
          type: string
          pattern: ^[\w.:-]{1,200}$
          description: The id of the data set to train on
        testDataset:
          description: The id of a data set to score the new version on
          type: string
          pattern: ^[\w.:-]{1,200}$
        recipe:
          description: A name from GET /recipes; `auto` by default
          type: string
        params:
          description: The recipe's parameters
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        pipeline:
          description: 'A JSON pipeline, `{"steps": [...]}`, in place of `recipe` and `params`'
        tune:
          description: A grid to search, alone or with how to validate it
          anyOf:
            - type: object
              properties:
                grid:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    minItems: 1
                    type: array
                    items: {}
                  description: The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`)
                folds:
                  description: Use k-fold validation. The default is one hold-out split, or 5 folds for under 1,000 rows
                  type: integer
                  minimum: 2
                  maximum: 50
                holdout:
                  description: The share of the rows that validates; 0.2 by default
                  type: number
                  exclusiveMinimum: 0
                  exclusiveMaximum: 1
                metric:
                  description: What the best candidate has most of; accuracy by default
                  type: string
                  enum:
                    - accuracy
                    - macroF1
                    - weightedF1
              required:
                - grid
              additionalProperties: false
            - type: object
              propertyNames:
                type: string
              additionalProperties:
                minItems: 1
                type: array
                items: {}
              description: The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`)
        sample:
          description: Train on this share of the rows, stratified by label
          type: number
          exclusiveMinimum: 0
          maximum: 1
        seed:
          description: Seeds the sample, the splits and the recipe; 0 by default
          type: integer
        timeBudget:
          description: Seconds for `auto`; the same as `params.timeBudget`
          type: number
          exclusiveMinimum: 0
        promote:
          description: Whether `production` moves to the new version. A model's first version always gets it
          anyOf:
            - type: boolean
            - type: string
              const: if-better
      required:
        - model
        - dataset
      additionalProperties: false
      examples:
        - model: tickets
          dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
    JobResult:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
        recipe:
          description: Null for a JSON pipeline
          type:
            - string
            - "null"
        params:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
          description: With the defaults filled in, and the values that tuning chose
        seed:
          type: integer
        rows:
          type: integer
          description: How many items it was trained on
        metrics:
          type: object
          properties:
            train:
              description: On a sample of the training rows
              $ref: "#/components/schemas/Scores"
            test:
              description: On the test set
              $ref: "#/components/schemas/Scores"
            validation:
              description: On held-out training rows, by the same pipeline fitted without them
              $ref: "#/components/schemas/Scores"
          additionalProperties: false
        search:
          $ref: "#/components/schemas/SearchReport"
        timings:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: number
          description: In seconds
        warnings:
          readOnly: true
          description: What was guessed, skipped or assumed
          type: array
          items:
            type: string
        evaluation:
          description: The id of the evaluation behind `metrics.test`, or else `metrics.validation`
          type: string
        promoted:
          description: Whether `production` moved to the new version
          type: boolean
        comparison:
          description: "For `if-better`: the version that was in production, and both accuracies"
          type: object
          properties:
            version:
              type: integer
            accuracy:
              type: number
            newAccuracy:
              type: number
          required:
            - version
            - accuracy
            - newAccuracy
          additionalProperties: false
      required:
        - model
        - version
        - metrics
        - warnings
      additionalProperties: false
      description: That of an evaluation has `metrics.test`, and nothing of training
    Key:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        scope:
          type: string
          enum:
            - predict
            - read
            - admin
          description: "`predict` may predict; `read` may also look at everything but keys; `admin` may do all"
        prefix:
          type: string
          description: The key's first characters
        createdAt:
          type: string
          format: date-time
      required:
        - id
        - name
        - scope
        - prefix
        - createdAt
      additionalProperties: false
      examples:
        - id: 82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206
          name: help desk
          scope: predict
          prefix: lintel_xxxx
          createdAt: 2026-03-02T09:30:00.000Z
    KeyRequestInput:
      type: object
      properties:
        scope:
          type: string
          enum:
            - predict
            - read
            - admin
          description: "`predict` may predict; `read` may also look at everything but keys; `admin` may do all"
        name:
          default: ""
          description: Who or what holds it
          type: string
          maxLength: 200
      required:
        - scope
      additionalProperties: false
      examples:
        - scope: predict
          name: help desk
    Model:
      type: object
      properties:
        name:
          type: string
        latest:
          type: integer
          description: The newest version
        versions:
          type: array
          items:
            type: integer
        aliases:
          readOnly: true
          type: array
          items:
            $ref: "#/components/schemas/Alias"
        updatedAt:
          type: string
          format: date-time
      required:
        - name
        - latest
        - versions
        - aliases
        - updatedAt
      additionalProperties: false
      examples:
        - name: tickets
          latest: 2
          versions:
            - 1
            - 2
          aliases:
            - model: tickets
              name: production
              version: 2
              updatedAt: 2026-03-02T09:30:00.000Z
          updatedAt: 2026-03-02T09:30:00.000Z
    NewKey:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        scope:
          type: string
          enum:
            - predict
            - read
            - admin
          description: "`predict` may predict; `read` may also look at everything but keys; `admin` may do all"
        prefix:
          type: string
          description: The key's first characters
        createdAt:
          type: string
          format: date-time
        key:
          type: string
          description: "Shown only now: the service keeps its hash"
        warnings:
          readOnly: true
          description: What was guessed, skipped or assumed
          type: array
          items:
            type: string
      required:
        - id
        - name
        - scope
        - prefix
        - createdAt
        - key
        - warnings
      additionalProperties: false
      description: The new key
      examples:
        - id: 82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206
          name: help desk
          scope: predict
          prefix: lintel_xxxx
          createdAt: 2026-03-02T09:30:00.000Z
          key: lintel_xxxx...
          warnings: []
    Node:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
          enum:
            - transformer
            - estimator
            - expander
        summary:
          type: string
        input:
          type: string
          description: The kind that it takes
        output:
          type: string
          description: The kind that it gives
        needsLabels:
          type: boolean
        params:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
          description: The JSON Schema of its parameters
      required:
        - name
        - role
        - summary
        - input
        - output
        - needsLabels
        - params
      additionalProperties: false
      examples:
        - name: LowerCase
          role: transformer
          summary: Puts text in lower case.
          input: text
          output: text
          needsLabels: false
          params:
            type: object
            properties: {}
    Plan:
      type: object
      properties:
        valid:
          type: boolean
          const: true
          description: A pipeline that does not fit together gets a 422
        input:
          description: The shape that it was planned for
          $ref: "#/components/schemas/Shape"
        candidates:
          type: integer
          description: How many points the grid has. The plan is that of the largest
        nodes:
          readOnly: true
          description: After the optimizer. Empty for `auto`, which chooses as it runs
          type: array
          items:
            type: object
            properties:
              id:
                type: integer
              node:
                type: string
              params:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              inputs:
                readOnly: true
                type: array
                items:
                  type: integer
              shape:
                type: string
                description: What it gives
              trainingOnly:
                type: boolean
              fit:
                type: object
                properties:
                  on:
                    type: integer
                    description: The node whose rows it learns from
                  rows:
                    type: number
                  bytes:
                    type: number
                  note:
                    type: string
                  remedy:
                    type: string
                required:
                  - on
                  - rows
                  - bytes
                additionalProperties: false
              cacheBytes:
                type: number
            required:
              - id
              - node
              - params
              - inputs
              - shape
              - trainingOnly
            additionalProperties: false
        peakBytes:
          type: number
          description: An estimate
        memoryBytes:
          type: number
          description: What a job may use
        refusal:
          description: "Set when a job would be refused for its memory: what to lower"
          type: string
        text:
          type: string
        mermaid:
          type: string
        warnings:
          type: array
          items:
            type: string
          description: What was assumed
      required:
        - valid
        - candidates
        - nodes
        - peakBytes
        - memoryBytes
        - text
        - mermaid
        - warnings
      additionalProperties: false
      description: What would run
      examples:
        - valid: true
          input:
            kind: vector
            width: 784
          candidates: 1
          nodes:
            - id: 0
              node: input
              params: {}
              inputs: []
              shape: vector 784
              trainingOnly: false
          peakBytes: 21000000
          memoryBytes: 6000000000
          text: |-
            0  input  vector 784
            ...
          mermaid: |-
            flowchart TD
              n0["input<br>vector 784"]
            ...
          warnings:
            - No data set was given, so the plan assumes 60000 items of vector 784 in 10 classes.
    PlanRequestInput:
      type: object
      properties:
        model:
          type: string
          pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          description: A model's name
          examples:
            - tickets
        dataset:
          description: Plan for this stored data set
          type: string
          pattern: ^[\w.:-]{1,200}$
        testDataset:
          description: The id of a data set to score the new version on
          type: string
          pattern: ^[\w.:-]{1,200}$
        recipe:
          description: A name from GET /recipes; `auto` by default
          type: string
        params:
          description: The recipe's parameters
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        pipeline:
          description: 'A JSON pipeline, `{"steps": [...]}`, in place of `recipe` and `params`'
        tune:
          description: A grid to search, alone or with how to validate it
          anyOf:
            - type: object
              properties:
                grid:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    minItems: 1
                    type: array
                    items: {}
                  description: The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`)
                folds:
                  description: Use k-fold validation. The default is one hold-out split, or 5 folds for under 1,000 rows
                  type: integer
                  minimum: 2
                  maximum: 50
                holdout:
                  description: The share of the rows that validates; 0.2 by default
                  type: number
                  exclusiveMinimum: 0
                  exclusiveMaximum: 1
                metric:
                  description: What the best candidate has most of; accuracy by default
                  type: string
                  enum:
                    - accuracy
                    - macroF1
                    - weightedF1
              required:
                - grid
              additionalProperties: false
            - type: object
              propertyNames:
                type: string
              additionalProperties:
                minItems: 1
                type: array
                items: {}
              description: The values to try, by recipe parameter (`maxDepth`) or by node and parameter (`LeastSquares.lambda`)
        sample:
          description: Train on this share of the rows, stratified by label
          type: number
          exclusiveMinimum: 0
          maximum: 1
        seed:
          description: Seeds the sample, the splits and the recipe; 0 by default
          type: integer
        timeBudget:
          description: Seconds for `auto`; the same as `params.timeBudget`
          type: number
          exclusiveMinimum: 0
        promote:
          description: Whether `production` moves to the new version. A model's first version always gets it
          anyOf:
            - type: boolean
            - type: string
              const: if-better
        input:
          description: Plan for items of this shape, in place of `dataset`
          $ref: "#/components/schemas/ShapeInput"
        rows:
          description: "Without `dataset`: how many items; 10,000 by default"
          type: integer
          minimum: 1
          maximum: 2147483647
        classes:
          description: "Without `dataset`: how many classes; 10 by default"
          type: integer
          minimum: 2
      additionalProperties: false
      description: The body of POST /jobs, with every field optional
      examples:
        - recipe: linear
          input:
            kind: vector
            width: 784
          rows: 60000
    PredictRequestInput:
      type: object
      properties:
        text:
          type: string
        vector:
          type: array
          items:
            type: number
        sparse:
          description: A vector by its non-zeros. Indices start at 0
          type: object
          properties:
            indices:
              type: array
              items:
                type: integer
                minimum: 0
            values:
              type: array
              items:
                type: number
          required:
            - indices
            - values
        record:
          description: A table's row, by column name
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
        image:
          description: A picture's file in base64
          type: string
        instances:
          minItems: 1
          type: array
          items:
            type: object
            properties:
              text:
                type: string
              vector:
                type: array
                items:
                  type: number
              sparse:
                description: A vector by its non-zeros. Indices start at 0
                type: object
                properties:
                  indices:
                    type: array
                    items:
                      type: integer
                      minimum: 0
                  values:
                    type: array
                    items:
                      type: number
                required:
                  - indices
                  - values
              record:
                description: A table's row, by column name
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              image:
                description: A picture's file in base64
                type: string
      description: Exactly one of these
      examples:
        - text: I was charged twice
    PredictResponse:
      anyOf:
        - type: object
          properties:
            model:
              type: string
            version:
              type: integer
              minimum: 1
              maximum: 2147483647
            scoreKind:
              type: string
              enum:
                - probability
                - margin
              description: Probabilities add up to 1; margins have any size
            label:
              type: string
            top:
              readOnly: true
              type: array
              items:
                type: object
                properties:
                  label:
                    type: string
                  score:
                    type: number
                required:
                  - label
                  - score
                additionalProperties: false
            explanation:
              $ref: "#/components/schemas/PredictionExplanation"
          required:
            - model
            - version
            - scoreKind
            - label
            - top
          additionalProperties: false
        - type: object
          properties:
            model:
              type: string
            version:
              type: integer
              minimum: 1
              maximum: 2147483647
            scoreKind:
              type: string
              enum:
                - probability
                - margin
              description: Probabilities add up to 1; margins have any size
            predictions:
              readOnly: true
              type: array
              items:
                $ref: "#/components/schemas/Prediction"
          required:
            - model
            - version
            - scoreKind
            - predictions
          additionalProperties: false
      description: One prediction, or `predictions` for `instances` and for several files
      examples:
        - model: tickets
          version: 1
          scoreKind: probability
          label: billing
          top:
            - label: billing
              score: 0.93
            - label: shipping
              score: 0.07
    Prediction:
      type: object
      properties:
        label:
          type: string
        top:
          readOnly: true
          type: array
          items:
            type: object
            properties:
              label:
                type: string
              score:
                type: number
            required:
              - label
              - score
            additionalProperties: false
        explanation:
          $ref: "#/components/schemas/PredictionExplanation"
      required:
        - label
        - top
      additionalProperties: false
    PredictionExplanation:
      type: object
      properties:
        method:
          type: string
          enum:
            - linear
            - paths
            - occlusion
        score:
          type: number
          description: The label's score before any calibration
        baseline:
          description: With the contributions and `rest`, it adds up to `score`
          type: number
        contributions:
          readOnly: true
          description: The 64 largest in size
          type: array
          items:
            type: object
            properties:
              feature:
                type: string
                description: A word, a column or a place, for people
              column:
                description: A column's name, or a position in a vector from 0
                anyOf:
                  - type: string
                  - type: integer
              region:
                description: In pixels of the model's input
                type: object
                properties:
                  x:
                    type: integer
                  y:
                    type: integer
                  width:
                    type: integer
                  height:
                    type: integer
                required:
                  - x
                  - y
                  - width
                  - height
                additionalProperties: false
              contribution:
                type: number
            required:
              - feature
              - contribution
            additionalProperties: false
        rest:
          description: The sum of the contributions that are not listed
          type: number
        image:
          description: The size that regions refer to
          type: object
          properties:
            width:
              type: integer
            height:
              type: integer
          required:
            - width
            - height
          additionalProperties: false
      required:
        - method
        - score
        - contributions
      additionalProperties: false
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
          description: The cause, the place and the remedy
        code:
          type: string
          description: For programs, such as `invalid-data` or `not-found`
        requestId:
          type: string
      required:
        - type
        - title
        - status
        - detail
        - code
        - requestId
      additionalProperties: false
      description: An error, as RFC 9457 describes it
    Readiness:
      type: object
      properties:
        status:
          type: string
          enum:
            - ready
            - degraded
          description: "`degraded` while the database is down"
        device:
          type: string
          description: What runs the dense maths
        database:
          type: string
          enum:
            - up
            - down
        keyRequired:
          type: boolean
      required:
        - status
        - device
        - database
        - keyRequired
      additionalProperties: false
      description: It can predict. That holds while the database is down, so a load balancer keeps it in use
      examples:
        - status: ready
          device: cpu
          database: up
          keyRequired: false
    Recipe:
      type: object
      properties:
        name:
          type: string
        summary:
          type: string
        accepts:
          type: array
          items:
            type: string
            enum:
              - image
              - text
              - vector
              - table
        params:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
          description: The JSON Schema of its parameters
      required:
        - name
        - summary
        - accepts
        - params
      additionalProperties: false
      examples:
        - name: linear
          summary: Least squares on the numbers as they are.
          accepts:
            - image
            - vector
          params:
            type: object
            properties:
              lambda:
                type: number
                default: 1
    Rollout:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          minimum: 1
          maximum: 2147483647
        alias:
          type: string
        requests:
          type: integer
          description: How many it was given
        canary:
          anyOf:
            - type: object
              properties:
                version:
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                share:
                  type: number
                requests:
                  type: integer
                  description: How many it was given
              required:
                - version
                - share
                - requests
              additionalProperties: false
            - type: "null"
        shadow:
          anyOf:
            - type: object
              properties:
                version:
                  type: integer
                  minimum: 1
                  maximum: 2147483647
                agreed:
                  type: integer
                  description: Instances to which it gave the label that the caller got
                disagreed:
                  type: integer
                failed:
                  type: integer
                skipped:
                  type: integer
                  description: Not mirrored, as it had fallen behind
                agreement:
                  description: agreed / (agreed + disagreed); null before the first
                  type:
                    - number
                    - "null"
              required:
                - version
                - agreed
                - disagreed
                - failed
                - skipped
                - agreement
              additionalProperties: false
            - type: "null"
      required:
        - model
        - version
        - alias
        - requests
        - canary
        - shadow
      additionalProperties: false
      description: This replica's counts, since the alias last changed
      examples:
        - model: tickets
          alias: production
          version: 1
          requests: 90
          canary:
            version: 2
            share: 0.1
            requests: 10
          shadow:
            version: 3
            agreed: 97
            disagreed: 3
            failed: 0
            skipped: 0
            agreement: 0.97
    Scores:
      type: object
      properties:
        count:
          type: integer
        accuracy:
          type: number
        error:
          type: number
        macroF1:
          type: number
        weightedF1:
          type: number
        rocAuc:
          description: For two classes, when the data has both
          type: number
      required:
        - count
        - accuracy
        - error
        - macroF1
        - weightedF1
      additionalProperties: false
    SearchReport:
      type: object
      properties:
        metric:
          type: string
          enum:
            - accuracy
            - macroF1
            - weightedF1
        validation:
          type: string
          description: How the candidates were validated
        candidates:
          readOnly: true
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              params:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
              score:
                description: On validation rows; null when it failed or was skipped, as `note` says
                type:
                  - number
                  - "null"
              seconds:
                type: number
              chosen:
                type: boolean
              note:
                type: string
            required:
              - name
              - params
              - score
              - seconds
              - chosen
            additionalProperties: false
        reason:
          type: string
          description: What was chosen and why
      required:
        - metric
        - validation
        - candidates
        - reason
      additionalProperties: false
      description: How `tune` or `auto` chose the pipeline
    Shape:
      oneOf:
        - type: object
          properties:
            kind:
              type: string
              const: image
            height:
              type: integer
              minimum: 1
              maximum: 2147483647
            width:
              type: integer
              minimum: 1
              maximum: 2147483647
            channels:
              type: integer
              minimum: 1
              maximum: 2147483647
          required:
            - kind
            - height
            - width
            - channels
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              const: text
          required:
            - kind
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              const: vector
            width:
              type: integer
              minimum: 1
              maximum: 2147483647
            nonZeros:
              description: "For sparse rows: about how many non-zeros each has"
              type: number
              minimum: 0
          required:
            - kind
            - width
          additionalProperties: false
        - type: object
          properties:
            kind:
              type: string
              const: table
            columns:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  type:
                    type: string
                    enum:
                      - number
                      - category
                      - text
                required:
                  - name
                  - type
                additionalProperties: false
          required:
            - kind
            - columns
          additionalProperties: false
      description: What one item is
    ShapeInput:
      oneOf:
        - type: object
          properties:
            kind:
              type: string
              const: image
            height:
              type: integer
              minimum: 1
              maximum: 2147483647
            width:
              type: integer
              minimum: 1
              maximum: 2147483647
            channels:
              type: integer
              minimum: 1
              maximum: 2147483647
          required:
            - kind
            - height
            - width
            - channels
        - type: object
          properties:
            kind:
              type: string
              const: text
          required:
            - kind
        - type: object
          properties:
            kind:
              type: string
              const: vector
            width:
              type: integer
              minimum: 1
              maximum: 2147483647
            nonZeros:
              description: "For sparse rows: about how many non-zeros each has"
              type: number
              minimum: 0
          required:
            - kind
            - width
        - type: object
          properties:
            kind:
              type: string
              const: table
            columns:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  type:
                    type: string
                    enum:
                      - number
                      - category
                      - text
                required:
                  - name
                  - type
          required:
            - kind
            - columns
      description: What one item is
    Statistics:
      type: object
      properties:
        columns:
          description: "Their names, if any. Of a table: the columns of numbers, whose empty cells do not count"
          type: array
          items:
            type: string
        mean:
          type: array
          items:
            type: number
        variance:
          type: array
          items:
            type: number
          description: The sample variance
        min:
          type: array
          items:
            type: number
        max:
          type: array
          items:
            type: number
        nonZeros:
          type: array
          items:
            type: number
      required:
        - mean
        - variance
        - min
        - max
        - nonZeros
      additionalProperties: false
      description: A value for each column, or for each pixel and channel
      examples:
        - mean:
            - 2.5
            - 0
          variance:
            - 1.67
            - 0
          min:
            - 1
            - 0
          max:
            - 4
            - 0
          nonZeros:
            - 4
            - 0
    TrainingMetrics:
      type: object
      properties:
        train:
          description: On a sample of the training rows
          $ref: "#/components/schemas/Scores"
        test:
          description: On the test set
          $ref: "#/components/schemas/Scores"
        validation:
          description: On held-out training rows, by the same pipeline fitted without them
          $ref: "#/components/schemas/Scores"
      required:
        - train
      additionalProperties: false
    Version:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
        aliases:
          readOnly: true
          type: array
          items:
            type: string
        input:
          $ref: "#/components/schemas/Shape"
        columns:
          description: "When the file named its columns: the keys of a `record`, in the order of a `vector`"
          type: array
          items:
            type: string
        labels:
          readOnly: true
          type: array
          items:
            type: string
        recipe:
          description: Null for a JSON pipeline
          type:
            - string
            - "null"
        params:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
          description: With the defaults filled in, and the values that tuning chose
        seed:
          type: integer
        pipeline:
          type: object
          properties:
            steps:
              readOnly: true
              type: array
              items: {}
          required:
            - steps
          additionalProperties: false
          description: Its graph, as POST /jobs takes it
        rows:
          type: integer
          description: How many items it was trained on
        metrics:
          $ref: "#/components/schemas/TrainingMetrics"
        search:
          $ref: "#/components/schemas/SearchReport"
        timings:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: number
          description: In seconds
        warnings:
          readOnly: true
          description: What was guessed, skipped or assumed
          type: array
          items:
            type: string
        dataset:
          description: What it was trained on, which may have been deleted since
          type: object
          properties:
            id:
              type: string
            hash:
              type: string
          required:
            - id
            - hash
          additionalProperties: false
        job:
          description: The job that trained it; null for an import
          type:
            - string
            - "null"
        bytes:
          type: integer
          description: The size of its `.pipe` file
        sha256:
          type: string
          description: The hash of its `.pipe` file
        createdAt:
          type: string
          format: date-time
      required:
        - model
        - version
        - aliases
        - input
        - labels
        - job
        - bytes
        - sha256
        - createdAt
      additionalProperties: false
      description: A version of a model
      examples:
        - model: tickets
          version: 1
          aliases:
            - production
          input:
            kind: text
          labels:
            - billing
            - shipping
          recipe: tfidf
          seed: 0
          metrics:
            train:
              count: 4
              accuracy: 0.75
              error: 0.25
              macroF1: 0.733
              weightedF1: 0.733
          dataset:
            id: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
            hash: 5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935
          job: 6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36
          bytes: 5120
          sha256: 5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935
          createdAt: 2026-03-02T09:30:00.000Z
paths:
  /datasets:
    post:
      operationId: createDataset
      summary: Upload labelled images, text or a table
      tags:
        - Data sets
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: A file. Its format is detected from its content
            example: |
              text,label
              I was charged twice,billing
              Where is my parcel?,shipping
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                    description: A file. Its format is detected from its content
                    examples:
                      - |
                        text,label
                        I was charged twice,billing
                        Where is my parcel?,shipping
                  description: One or more files. Each query parameter can also be sent as a field
              required:
                - file
      parameters:
        - schema:
            type: string
            maxLength: 200
          in: query
          name: name
          required: false
          description: The first file's name by default
        - schema:
            type: string
            enum:
              - cifar10
              - idx
              - libsvm
              - csv
              - jsonl
              - fasttext
              - folders
              - xlsx
          in: query
          name: format
          required: false
          description: Detected from the content by default
        - schema:
            type: string
            maxLength: 1000
          in: query
          name: label
          required: false
          description: The column that holds the labels
        - schema:
            type: string
            maxLength: 100
          in: query
          name: encoding
          required: false
          description: Such as `windows-1252`; detected by default
        - schema:
            type: string
            maxLength: 100
          in: query
          name: shape
          required: false
          description: "Such as `28x28`: these vectors are images"
      security:
        - key:
            - admin
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: A limit is exceeded
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The format is not supported
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listDatasets
      summary: List the data sets, newest first
      tags:
        - Data sets
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Dataset"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - id: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
                    name: tickets
                    kind: text
                    count: 9
                    labels:
                      account: 3
                      billing: 3
                      shipping: 3
                    hash: 5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935
                    warnings: []
                    shape:
                      kind: text
                    format: csv
                    createdAt: 2026-03-02T09:30:00.000Z
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /datasets/{id}:
    get:
      operationId: getDataset
      summary: Get a data set, with its labels and warnings
      tags:
        - Data sets
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteDataset
      summary: Delete a data set that no unfinished job needs. Its models stay
      tags:
        - Data sets
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - admin
      responses:
        "204":
          description: Done
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The present state does not allow it
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /datasets/{id}/items:
    get:
      operationId: listItems
      summary: "List a data set's items: all, those of one label, or chosen rows"
      tags:
        - Data sets
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^\d{1,10}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
        - schema:
            default: train
            type: string
            enum:
              - train
              - test
          in: query
          name: split
          required: false
          description: "`train` is the whole data set, unless it came with a test part"
        - schema:
            type: string
          in: query
          name: label
          required: false
          description: Only the items with this label
        - schema:
            type: string
            pattern: ^\d{1,9}(,\d{1,9}){0,999}$
          in: query
          name: rows
          required: false
          description: These rows in this order, such as `4,0,17`, whatever their label
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Item"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - row: 0
                    label: billing
                    text: I was charged twice
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /datasets/{id}/items/{row}/image:
    get:
      operationId: getItemImage
      summary: Get an item's picture, as training sees it
      tags:
        - Data sets
      parameters:
        - schema:
            default: train
            type: string
            enum:
              - train
              - test
          in: query
          name: split
          required: false
          description: "`train` is the whole data set, unless it came with a test part"
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
        - schema:
            type: integer
            minimum: 0
            maximum: 2147483647
          in: path
          name: row
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: The picture
          content:
            image/png:
              schema:
                type: string
                format: binary
                description: The picture
                examples:
                  - (the bytes of a PNG)
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /datasets/{id}/stats:
    get:
      operationId: getStatistics
      summary: Get the mean, variance, range and non-zeros of each column of numbers, or each pixel
      tags:
        - Data sets
      parameters:
        - schema:
            default: train
            type: string
            enum:
              - train
              - test
          in: query
          name: split
          required: false
          description: "`train` is the whole data set, unless it came with a test part"
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Statistics"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /jobs:
    post:
      operationId: createJob
      summary: Train a new version of a model
      tags:
        - Training
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JobRequestInput"
      parameters:
        - schema:
            type: string
            minLength: 1
            maxLength: 1000
          in: header
          name: idempotency-key
          required: false
          description: A retry with the same key and body gets the same job
      security:
        - key:
            - admin
      responses:
        "202":
          description: Accepted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The present state does not allow it
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: A limit is exceeded
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listJobs
      summary: List the jobs, newest first
      tags:
        - Training
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
        - schema:
            type: string
            enum:
              - queued
              - running
              - succeeded
              - failed
              - cancelled
          in: query
          name: state
          required: false
        - schema:
            type: string
            enum:
              - training
              - evaluation
          in: query
          name: kind
          required: false
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: query
          name: model
          required: false
          description: A model's name
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Job"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - id: 6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36
                    kind: training
                    model: tickets
                    state: queued
                    progress:
                      stage: queued
                      fraction: 0
                    error: null
                    result: null
                    request:
                      model: tickets
                      dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
                    attempts: 0
                    createdAt: 2026-03-02T09:30:00.000Z
                    startedAt: null
                    finishedAt: null
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /jobs/{id}:
    get:
      operationId: getJob
      summary: Get a job, with its progress and its result
      tags:
        - Training
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /jobs/{id}/events:
    get:
      operationId: watchJob
      summary: Follow a job, as server-sent events
      tags:
        - Training
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: The job as it is now, and again at each change. The stream ends with the job
          content:
            text/event-stream:
              schema:
                type: string
                description: The job as it is now, and again at each change. The stream ends with the job
                examples:
                  - |+
                    data: {"id":"6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36","kind":"training","model":"tickets","state":"queued","progress":{"stage":"queued","fraction":0},"error":null,"result":null,"request":{"model":"tickets","dataset":"0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84"},"attempts":0,"createdAt":"2026-03-02T09:30:00.000Z","startedAt":null,"finishedAt":null}

        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /jobs/{id}/cancel:
    post:
      operationId: cancelJob
      summary: Cancel a job. One that has finished stays as it is
      tags:
        - Training
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - admin
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /recipes:
    get:
      operationId: listRecipes
      summary: List the recipes, with the JSON Schemas of their parameters
      tags:
        - Training
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Recipe"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - name: linear
                    summary: Least squares on the numbers as they are.
                    accepts:
                      - image
                      - vector
                    params:
                      type: object
                      properties:
                        lambda:
                          type: number
                          default: 1
                next: null
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /nodes:
    get:
      operationId: listNodes
      summary: List the nodes that a JSON pipeline can use, with the JSON Schemas of their parameters
      tags:
        - Training
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Node"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - name: LowerCase
                    role: transformer
                    summary: Puts text in lower case.
                    input: text
                    output: text
                    needsLabels: false
                    params:
                      type: object
                      properties: {}
                next: null
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /pipelines/validate:
    post:
      operationId: validatePipeline
      summary: Check the types and shapes of a recipe or pipeline, and show its optimized plan
      tags:
        - Training
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanRequestInput"
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: A limit is exceeded
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models:
    get:
      operationId: listModels
      summary: List the models, by name
      tags:
        - Models
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Model"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - name: tickets
                    latest: 2
                    versions:
                      - 1
                      - 2
                    aliases:
                      - model: tickets
                        name: production
                        version: 2
                        updatedAt: 2026-03-02T09:30:00.000Z
                    updatedAt: 2026-03-02T09:30:00.000Z
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{ref}:
    get:
      operationId: getVersion
      summary: Get a version, with its graph, parameters, metrics and timings
      tags:
        - Models
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Version"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteVersion
      summary: Delete a version that no alias uses, or with `all` the whole model
      tags:
        - Models
      parameters:
        - schema:
            type: boolean
          in: query
          name: all
          required: false
          description: "With a bare name: delete the whole model, with its versions and aliases"
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
      security:
        - key:
            - admin
      responses:
        "204":
          description: Done
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The present state does not allow it
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{name}/versions:
    get:
      operationId: listVersions
      summary: List a model's versions, newest first
      tags:
        - Models
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Version"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - model: tickets
                    version: 1
                    aliases:
                      - production
                    input:
                      kind: text
                    labels:
                      - billing
                      - shipping
                    recipe: tfidf
                    seed: 0
                    metrics:
                      train:
                        count: 4
                        accuracy: 0.75
                        error: 0.25
                        macroF1: 0.733
                        weightedF1: 0.733
                    dataset:
                      id: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
                      hash: 5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935
                    job: 6f1c2a90-3b7e-4d58-8e21-c4a9b05d7f36
                    bytes: 5120
                    sha256: 5d1f7c0e9a3b48d6b2e4f8a1c7903d5e6b8f2a4c1e7d9053a6b4c8e2f1d70935
                    createdAt: 2026-03-02T09:30:00.000Z
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    post:
      operationId: importVersion
      summary: Import a `.pipe` file as a model's next version
      tags:
        - Models
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: A `.pipe` file
            example: (the bytes of tickets.pipe)
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                    description: A `.pipe` file
                    examples:
                      - (the bytes of tickets.pipe)
                  description: One or more files. Each query parameter can also be sent as a field
              required:
                - file
      parameters:
        - schema:
            type: boolean
          in: query
          name: promote
          required: false
          description: Move `production` to it. A model's first version always gets it
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
      security:
        - key:
            - admin
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Version"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: A limit is exceeded
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{ref}/artifact:
    get:
      operationId: exportVersion
      summary: Download a version as a `.pipe` file
      tags:
        - Models
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
      security:
        - key:
            - read
      responses:
        "200":
          description: A `.pipe` file
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
                description: A `.pipe` file
                examples:
                  - (the bytes of tickets.pipe)
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{name}/aliases:
    get:
      operationId: listAliases
      summary: List a model's aliases
      tags:
        - Aliases
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Alias"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - model: tickets
                    name: production
                    version: 2
                    updatedAt: 2026-03-02T09:30:00.000Z
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{name}/aliases/{alias}:
    get:
      operationId: getAlias
      summary: Get an alias, with its canary and shadow
      tags:
        - Aliases
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: production
          in: path
          name: alias
          required: true
          description: A name for a version
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Alias"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    put:
      operationId: setAlias
      summary: Create or move an alias, once its versions are loaded
      tags:
        - Aliases
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AliasTargetInput"
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: production
          in: path
          name: alias
          required: true
          description: A name for a version
      security:
        - key:
            - admin
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Alias"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteAlias
      summary: Delete an alias. Its version stays
      tags:
        - Aliases
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: production
          in: path
          name: alias
          required: true
          description: A name for a version
      security:
        - key:
            - admin
      responses:
        "204":
          description: Done
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{name}/aliases/{alias}/rollback:
    post:
      operationId: rollBackAlias
      summary: Undo an alias's last change. A second call goes further back
      tags:
        - Aliases
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: production
          in: path
          name: alias
          required: true
          description: A name for a version
      security:
        - key:
            - admin
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Alias"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The present state does not allow it
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{name}/aliases/{alias}/history:
    get:
      operationId: listAliasChanges
      summary: List an alias's changes, newest first
      tags:
        - Aliases
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: production
          in: path
          name: alias
          required: true
          description: A name for a version
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/AliasChange"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - action: set
                    version: 2
                    createdAt: 2026-03-02T09:30:00.000Z
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{ref}/evaluate:
    post:
      operationId: evaluate
      summary: Score a version on a data set, or on an upload, which is kept as one
      tags:
        - Evaluation
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EvaluateRequestInput"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: A file. Its format is detected from its content
            example: |
              text,label
              I was charged twice,billing
              Where is my parcel?,shipping
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                    description: A file. Its format is detected from its content
                    examples:
                      - |
                        text,label
                        I was charged twice,billing
                        Where is my parcel?,shipping
                  description: One or more files. Each query parameter can also be sent as a field
              required:
                - file
      parameters:
        - schema:
            type: string
            maxLength: 200
          in: query
          name: name
          required: false
          description: The first file's name by default
        - schema:
            type: string
            enum:
              - cifar10
              - idx
              - libsvm
              - csv
              - jsonl
              - fasttext
              - folders
              - xlsx
          in: query
          name: format
          required: false
          description: Detected from the content by default
        - schema:
            type: string
            maxLength: 1000
          in: query
          name: label
          required: false
          description: The column that holds the labels
        - schema:
            type: string
            maxLength: 100
          in: query
          name: encoding
          required: false
          description: Such as `windows-1252`; detected by default
        - schema:
            type: string
            maxLength: 100
          in: query
          name: shape
          required: false
          description: "Such as `28x28`: these vectors are images"
        - schema:
            type: number
          in: query
          name: sample
          required: false
          description: Evaluate on this share of the items, stratified by label
        - schema:
            type: number
          in: query
          name: seed
          required: false
          description: Seeds the sample; 0 by default
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
        - schema:
            type: string
            minLength: 1
            maxLength: 1000
          in: header
          name: idempotency-key
          required: false
          description: "For a job on a stored data set: a retry gets the same job"
        - schema:
            type: string
          in: header
          name: prefer
          required: false
          description: "`respond-async` makes the evaluation a job"
      security:
        - key:
            - admin
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Evaluation"
        "202":
          description: Accepted
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The present state does not allow it
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: A limit is exceeded
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The format is not supported
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /evaluations:
    get:
      operationId: listEvaluations
      summary: List the evaluations with their headline scores, newest first
      tags:
        - Evaluation
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: query
          name: model
          required: false
          description: A model's name
        - schema:
            type: number
          in: query
          name: version
          required: false
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: dataset
          required: false
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/EvaluationSummary"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - id: d3e8a7b2-91c4-4f06-b5d9-28f7c60e1a43
                    model: tickets
                    version: 1
                    dataset: 0b9d6c1e-52f7-4a43-9c55-7d1f0e6a2b84
                    split: train
                    createdAt: 2026-03-02T09:30:00.000Z
                    count: 4
                    accuracy: 0.75
                    error: 0.25
                    macroF1: 0.733
                    weightedF1: 0.733
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /evaluations/{id}:
    get:
      operationId: getEvaluation
      summary: Get an evaluation, with its confusion matrix and the figures of each class
      tags:
        - Evaluation
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Evaluation"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteEvaluation
      summary: Delete an evaluation
      tags:
        - Evaluation
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - admin
      responses:
        "204":
          description: Done
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /evaluations/{id}/examples:
    get:
      operationId: listExamples
      summary: List the items in a cell of the confusion matrix, or the mistakes, the most confident first
      tags:
        - Evaluation
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^\d{1,10}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
        - schema:
            type: string
          in: query
          name: actual
          required: false
          description: Only the items with this label
        - schema:
            type: string
          in: query
          name: predicted
          required: false
          description: Only the items that were given this label
        - schema:
            type: boolean
          in: query
          name: mistakes
          required: false
          description: "`true` for the wrong answers only, `false` for the right ones"
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Example"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                  total:
                    type: integer
                    description: How many items pass the filter
                required:
                  - items
                  - next
                  - total
                additionalProperties: false
                description: A page
              example:
                items:
                  - row: 3
                    actual: shipping
                    predicted: billing
                    score: 0.61
                    text: What does delivery cost?
                next: null
                total: 1
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /evaluations/{id}/report:
    get:
      operationId: getReport
      summary: Get an evaluation as one HTML file, with its contingency table and right and wrong examples
      tags:
        - Evaluation
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - read
      responses:
        "200":
          description: A page that needs no other file
          content:
            text/html:
              schema:
                type: string
                examples:
                  - <!doctype html>…
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{ref}/predict:
    post:
      operationId: predict
      summary: Label a text, a picture, a vector or a record, or several
      tags:
        - Prediction
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PredictRequestInput"
          text/plain:
            schema:
              type: string
            example: I was charged twice
          image/*:
            schema:
              type: string
              format: binary
              description: A picture of any size
            example: <the bytes of photo.jpg>
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                    description: A picture or a text file
                    examples:
                      - <the bytes of photo.jpg>
              required:
                - file
            example:
              file:
                - <the bytes of photo.jpg>
      parameters:
        - schema:
            default: 5
            type: integer
            minimum: 1
          in: query
          name: top
          required: false
          description: How many of the best labels to list
        - schema:
            type: string
          in: query
          name: explain
          required: false
          description: "`true` adds the words, columns or regions that drove the answer"
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
      security:
        - key:
            - predict
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PredictResponse"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: A limit is exceeded
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The format is not supported
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{ref}/insights:
    get:
      operationId: getInsights
      summary: "See what a version has learnt: kept features, importances, top words and filters"
      tags:
        - Prediction
      parameters:
        - schema:
            default: 20
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most entries in each ranked list
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Insights"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /models/{ref}/rollout:
    get:
      operationId: getRollout
      summary: See how an alias's requests were shared with its canary, and how often its shadow agreed
      tags:
        - Prediction
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}(@[A-Za-z0-9][A-Za-z0-9._-]{0,99})?$
          example: tickets
          in: path
          name: ref
          required: true
          description: "`name@3`, `name@latest`, `name@<alias>`, or `name`, which means `name@production`"
      security:
        - key:
            - read
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Rollout"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /metrics:
    get:
      operationId: getMetrics
      summary: Get this replica's Prometheus metrics
      tags:
        - Operations
      security:
        - key:
            - read
      responses:
        "200":
          description: Prometheus's text format
          content:
            text/plain:
              schema:
                type: string
                examples:
                  - |
                    lintel_cache_models 1
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v2:
    get:
      operationId: v2GetServer
      summary: Describe the server
      tags:
        - Open Inference Protocol
      security:
        - key:
            - predict
      responses:
        "200":
          description: The server
          content:
            application/json:
              schema:
                type: object
                properties:
                  name:
                    type: string
                  version:
                    type: string
                  extensions:
                    type: array
                    items:
                      type: string
                required:
                  - name
                  - version
                  - extensions
                additionalProperties: false
                description: The server
              example:
                name: lintel
                version: 0.1.0
                extensions:
                  - binary_tensor_data
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /v2/health/live:
    get:
      operationId: v2IsLive
      summary: Check that the process is alive
      tags:
        - Open Inference Protocol
      security: []
      responses:
        "200":
          description: Live
          content:
            application/json:
              schema:
                type: object
                properties:
                  live:
                    type: boolean
                required:
                  - live
                additionalProperties: false
                description: Live
              example:
                live: true
  /v2/health/ready:
    get:
      operationId: v2IsReady
      summary: Check that the server can predict
      tags:
        - Open Inference Protocol
      security: []
      responses:
        "200":
          description: Ready
          content:
            application/json:
              schema:
                type: object
                properties:
                  ready:
                    type: boolean
                required:
                  - ready
                additionalProperties: false
                description: Ready
              example:
                ready: true
  /v2/models/{name}:
    get:
      operationId: v2GetModel
      summary: Describe the production version
      tags:
        - Open Inference Protocol
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
      security:
        - key:
            - predict
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceMetadata"
        "400":
          description: Bad Request
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "404":
          description: Not Found
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "503":
          description: Service Unavailable
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /v2/models/{name}/ready:
    get:
      operationId: v2IsReadyModel
      summary: Load the production version, and check that it can predict
      tags:
        - Open Inference Protocol
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
      security:
        - key:
            - predict
      responses:
        "200":
          description: The model is loaded
          content:
            application/json:
              schema:
                type: object
                properties:
                  ready:
                    type: boolean
                  name:
                    type: string
                required:
                  - ready
                  - name
                additionalProperties: false
                description: The model is loaded
              example:
                name: tickets
                ready: true
        "400":
          description: Bad Request
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "404":
          description: Not Found
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "503":
          description: Service Unavailable
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /v2/models/{name}/infer:
    post:
      operationId: v2Infer
      summary: Predict with the production version
      tags:
        - Open Inference Protocol
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InferenceRequestInput"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: Inference-Header-Content-Length bytes of JSON, then tensors
            example: <bytes>
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
      security:
        - key:
            - predict
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceResponse"
        "400":
          description: Bad Request
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "404":
          description: Not Found
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "503":
          description: Service Unavailable
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /v2/models/{name}/versions/{version}:
    get:
      operationId: v2GetModelVersion
      summary: Describe a version
      tags:
        - Open Inference Protocol
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: "1"
          in: path
          name: version
          required: true
          description: A number, `latest` or an alias
      security:
        - key:
            - predict
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceMetadata"
        "400":
          description: Bad Request
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "404":
          description: Not Found
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "503":
          description: Service Unavailable
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /v2/models/{name}/versions/{version}/ready:
    get:
      operationId: v2IsReadyModelVersion
      summary: Load a version, and check that it can predict
      tags:
        - Open Inference Protocol
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: "1"
          in: path
          name: version
          required: true
          description: A number, `latest` or an alias
      security:
        - key:
            - predict
      responses:
        "200":
          description: The model is loaded
          content:
            application/json:
              schema:
                type: object
                properties:
                  ready:
                    type: boolean
                  name:
                    type: string
                required:
                  - ready
                  - name
                additionalProperties: false
                description: The model is loaded
              example:
                name: tickets
                ready: true
        "400":
          description: Bad Request
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "404":
          description: Not Found
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "503":
          description: Service Unavailable
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /v2/models/{name}/versions/{version}/infer:
    post:
      operationId: v2InferVersion
      summary: Predict with a version
      tags:
        - Open Inference Protocol
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InferenceRequestInput"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: Inference-Header-Content-Length bytes of JSON, then tensors
            example: <bytes>
      parameters:
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: tickets
          in: path
          name: name
          required: true
          description: A model's name
        - schema:
            type: string
            pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$
          example: "1"
          in: path
          name: version
          required: true
          description: A number, `latest` or an alias
      security:
        - key:
            - predict
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceResponse"
        "400":
          description: Bad Request
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "401":
          description: Unauthorized
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "403":
          description: Forbidden
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "404":
          description: Not Found
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "429":
          description: Too Many Requests
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
        "503":
          description: Service Unavailable
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InferenceError"
  /keys:
    post:
      operationId: createKey
      summary: Create a key
      tags:
        - Keys
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KeyRequestInput"
      security:
        - key:
            - admin
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NewKey"
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    get:
      operationId: listKeys
      summary: List the keys, newest first
      tags:
        - Keys
      parameters:
        - schema:
            default: 100
            type: integer
            minimum: 1
            maximum: 1000
          in: query
          name: limit
          required: false
          description: The most items in a page
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: query
          name: cursor
          required: false
          description: The `next` of the page before
      security:
        - key:
            - admin
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Key"
                  next:
                    description: Pass it as `cursor` for the next page; null on the last
                    type:
                      - string
                      - "null"
                required:
                  - items
                  - next
                additionalProperties: false
                description: A page
              example:
                items:
                  - id: 82c5f1d7-6e0a-4b39-a7c4-51e9d3b8f206
                    name: help desk
                    scope: predict
                    prefix: lintel_xxxx
                    createdAt: 2026-03-02T09:30:00.000Z
                next: null
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The data, pipeline or model cannot be used
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /keys/{id}:
    delete:
      operationId: revokeKey
      summary: Revoke a key, on every replica
      tags:
        - Keys
      parameters:
        - schema:
            type: string
            pattern: ^[\w.:-]{1,200}$
          in: path
          name: id
          required: true
      security:
        - key:
            - admin
      responses:
        "204":
          description: Done
        "400":
          description: The request is malformed
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: The key is missing or unknown
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The key's scope, the Host or the Origin is refused
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: There are too many requests
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: "Busy, or the database is down: try again after `Retry-After`"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /healthz:
    get:
      operationId: getHealth
      summary: Check that the process is alive
      tags:
        - Operations
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
  /readyz:
    get:
      operationId: getReadiness
      summary: Check that the service can predict, and on which device
      tags:
        - Operations
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Readiness"
  /openapi.json:
    get:
      operationId: getOpenApi
      summary: Get this document, with a prediction route for each model if the caller may read them
      tags:
        - Operations
      security: []
      responses:
        "200":
          description: OpenAPI 3.1
          content:
            application/json:
              schema:
                type: object
                propertyNames:
                  type: string
                additionalProperties: {}
                description: OpenAPI 3.1
              example:
                openapi: 3.1.0
                paths: {}
