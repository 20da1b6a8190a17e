openapi: 3.1.0
info:
  description: "Exact and approximate string matching. Open a route, choose Try it\
    \ out, and send its example. To see the matches drawn, open the [playground](../playground/)."
  license:
    identifier: Apache-2.0
    name: Apache-2.0
  title: Nearmatch
  version: v1
servers:
- url: /
security:
- {}
- bearerKey: []
tags:
- description: How far apart are two strings?
  name: distance
- description: "Where does a pattern occur, allowing errors?"
  name: search
- description: Which entries of a list are closest to a pattern?
  name: lookup
- description: Which entries of a list are copies of each other?
  name: clusters
- description: "Which rows of two tables, or of one, describe the same thing?"
  name: tables
- description: Which entries of a list occur in a text?
  name: mentions
- description: Which passages are reworded copies of this one?
  name: near-duplicates
- description: "Which passages do two texts share, or does one repeat?"
  name: passages
- description: How well do many pieces of two strings align?
  name: semi-local
- description: Which costs describe these real errors?
  name: costs
- description: What this service has to offer
  name: catalog
paths:
  /v1/algorithms:
    get:
      operationId: algorithms
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlgorithmList"
          description: OK
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
      summary: "The engines of each task, and the metrics"
      tags:
      - catalog
  /v1/clusters:
    post:
      operationId: clusters
      requestBody:
        content:
          application/json:
            example:
              candidates:
              - Oak Mill
              - Elm Farm
              - OAK MIL
              - "Farm, Elm"
              - Ash Lane
              ignore:
              - case
              - punctuation
              - wordOrder
              maxDistance: 1
            schema:
              $ref: "#/components/schemas/ClustersRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClustersResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The groups of a list's entries that are within a bound of each other
      tags:
      - clusters
  /v1/corpora:
    get:
      operationId: corpora
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CorpusList"
          description: OK
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
      summary: "The texts and dictionaries from the data folder, and warnings about\
        \ its files"
      tags:
      - catalog
  /v1/costs/fit:
    post:
      operationId: fitCosts
      requestBody:
        content:
          application/json:
            example:
              pairs:
              - pattern: B0LT
                text: BOLT
              - pattern: D00R
                text: DOOR
              - pattern: H0OK.
                text: HOOK
            schema:
              $ref: "#/components/schemas/FitRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FitResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: Costs under which the frequent errors of these pairs are cheap
      tags:
      - costs
  /v1/dedupe:
    post:
      operationId: dedupe
      requestBody:
        content:
          application/json:
            example:
              table:
                columns:
                - name
                - town
                rows:
                - - Wilow Bakery
                  - Leeds
                - - Elm Farm
                  - York
                - - Willow Bakery
                  - Leeds
                - - WILLOW BAKERY LTD
                  - null
            schema:
              $ref: "#/components/schemas/DedupeRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DedupeResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The rows of one table that describe the same thing
      tags:
      - tables
  /v1/distance:
    post:
      operationId: distance
      requestBody:
        content:
          application/json:
            example:
              alignment: true
              maxDistance: 2
              metric: osa
              pattern: receive
              text: recieve
            schema:
              $ref: "#/components/schemas/DistanceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DistanceResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: "The distance between two strings, if it is within a bound"
      tags:
      - distance
  /v1/distance/batch:
    post:
      operationId: distanceBatch
      requestBody:
        content:
          application/json:
            example:
              maxDistance: 2
              pairs:
              - pattern: sitting
                text: kitten
              - pattern: lawn
                text: flaw
            schema:
              $ref: "#/components/schemas/DistanceBatchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DistanceBatchResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The distances of many pairs under one metric
      tags:
      - distance
  /v1/link:
    post:
      operationId: link
      requestBody:
        content:
          application/json:
            example:
              left:
                columns:
                - name
                - town
                rows:
                - - Oak Mill Ltd
                  - Leeds
                - - Zephyr Books
                  - Bath
                - - Elm Farm Dairy
                  - null
              right:
                csv: |-
                  id,name,town
                  7,ELM FARM DAIRY LTD,York
                  8,Quay Marine,Hull
                  9,Oak Mil Limited,Leeds
            schema:
              $ref: "#/components/schemas/LinkRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LinkResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The rows of two tables that describe the same thing
      tags:
      - tables
  /v1/lookup:
    post:
      operationId: lookup
      requestBody:
        content:
          application/json:
            example:
              candidates:
              - actress
              - address
              - dress
              - redress
              limit: 2
              metric: typo
              pattern: adress
            schema:
              $ref: "#/components/schemas/LookupRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LookupResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The entries nearest to a pattern
      tags:
      - lookup
  /v1/lookup/batch:
    post:
      operationId: lookupBatch
      requestBody:
        content:
          application/json:
            example:
              candidates:
              - São Paulo
              - Zürich
              ignore:
              - case
              - accents
              maxDistance: 2
              patterns:
              - sao paolo
              - ZURICH
            schema:
              $ref: "#/components/schemas/LookupBatchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LookupBatchResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The entries nearest to each of many patterns
      tags:
      - lookup
  /v1/mentions:
    post:
      operationId: mentions
      requestBody:
        content:
          application/json:
            example:
              candidates:
              - tea
              - green
              - green tea
              maxErrorRate: 0.2
              text: "We brew green tee, black tea and teal dye."
            schema:
              $ref: "#/components/schemas/MentionsRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MentionsResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The places where a list's entries occur in a text
      tags:
      - mentions
  /v1/near-duplicates:
    post:
      operationId: nearDuplicates
      requestBody:
        content:
          application/json:
            example:
              pattern: the ferry leaves at dawn
              text: "Note: the ferry departs at dawn, daily."
              unit: word
            schema:
              $ref: "#/components/schemas/NearDuplicatesRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NearDuplicatesResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The passages of a text that are close to a given one
      tags:
      - near-duplicates
  /v1/near-duplicates/batch:
    post:
      operationId: nearDuplicatesBatch
      requestBody:
        content:
          application/json:
            example:
              patterns:
              - Check all the fenders
              - Tie the lines
              similarity: 0.7
              text: Tie both lines. Check the fenders.
            schema:
              $ref: "#/components/schemas/NearDuplicatesBatchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NearDuplicatesBatchResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The passages of a text that are close to each of many
      tags:
      - near-duplicates
  /v1/passages:
    post:
      operationId: passages
      requestBody:
        content:
          application/json:
            example:
              ignore:
              - case
              other: "The ferry leaves the south quay at dawn. Tickets are sold behind\
                \ the old fish market, cash only."
              text: "Please note that the ferry leaves the north quay at dawn, and\
                \ tickets are sold behind the fish market."
            schema:
              $ref: "#/components/schemas/PassagesRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PassagesResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: "The passages that two texts share, or that one repeats"
      tags:
      - passages
  /v1/search:
    post:
      operationId: search
      requestBody:
        content:
          application/json:
            example:
              maxDistance: 2
              pattern: lighthouse
              text: The lighthouse keeper left the ligthhouse at dawn.
            schema:
              $ref: "#/components/schemas/SearchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SearchResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: "The occurrences of a pattern in a text, in DNA or in proteins"
      tags:
      - search
  /v1/search/batch:
    post:
      operationId: searchBatch
      requestBody:
        content:
          application/json:
            example:
              alphabet: dna
              bothStrands: true
              patterns:
              - GATTACA
              - GAYCG
              text: TTGACCGATTACAGGCTGTAATCGA
            schema:
              $ref: "#/components/schemas/SearchBatchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SearchBatchResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: The occurrences of many patterns in one text
      tags:
      - search
  /v1/semi-local:
    post:
      operationId: semiLocal
      requestBody:
        content:
          application/json:
            example:
              pattern: ATTACA
              queries:
              - {}
              - text:
                - 7
                - 14
              text: GATTACAGATTTCA
              window: 6
            schema:
              $ref: "#/components/schemas/SemiLocalRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SemiLocalResponse"
          description: OK
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "400":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: invalid-request or unsupported-by-algorithm
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "401":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unauthorized
        "408":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: request-timeout
        "413":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-large
        "415":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: unsupported-media-type
        "422":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: too-expensive
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: overloaded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
        "504":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: deadline-exceeded
          headers:
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
      summary: "Alignment scores of substrings, prefixes and suffixes; LCS lengths\
        \ by default"
      tags:
      - semi-local
components:
  headers:
    Server-Timing:
      description: "Once a job has begun: the milliseconds that it ran (match), and\
        \ that it waited for memory and for a worker (queue)."
      example: "match;dur=0.042, queue;dur=0.000"
      schema:
        type: string
  schemas:
    AlgorithmInfo:
      type: object
      properties:
        description:
          type: string
          description: "What it does, and what it serves."
        name:
          type: string
          description: The value for algorithm.
        task:
          type: string
          description: The route's name.
      required:
      - description
      - name
      - task
    AlgorithmList:
      type: object
      properties:
        algorithms:
          type: array
          description: Every engine. Each task also takes auto.
          items:
            $ref: "#/components/schemas/AlgorithmInfo"
        metrics:
          type: array
          description: "The built-in edit metrics, then the named ones, then the scores."
          items:
            type: string
      required:
      - algorithms
      - metrics
    AlignmentStep:
      type: object
      description: "One edit, or a run of matches, between the compared strings."
      properties:
        cost:
          type: number
          description: Its part of the distance.
        op:
          type: string
          description: What the step does; skip is the text that a gap passes over.
          enum:
          - match
          - substitute
          - insert
          - delete
          - transpose
          - skip
        pattern:
          type: string
          description: Its part of the compared pattern.
        text:
          type: string
          description: Its part of the compared text.
      required:
      - cost
      - op
      - pattern
      - text
    Cluster:
      type: object
      properties:
        entries:
          type: array
          description: "Two or more entries that are joined by links, by index."
          items:
            $ref: "#/components/schemas/ClusterEntry"
      required:
      - entries
    ClusterEntry:
      type: object
      properties:
        cells:
          type: object
          additionalProperties:
            type: string
          description: "The entry's whole row, by the names of its columns, if cells\
            \ were asked for."
        id:
          type: string
          description: "The entry's id, where the dictionary has ids."
        index:
          type: integer
          format: int32
          description: "The entry's place in the list, from 0."
        text:
          type: string
          description: The entry as given.
      required:
      - index
      - text
    ClustersRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        candidates:
          type:
          - array
          - "null"
          description: "Up to 1,000,000 entries; a null keeps its index and matches\
            \ nothing. Send these, or name a dictionary from the data folder."
          items:
            type:
            - string
            - "null"
        cells:
          type:
          - boolean
          - "null"
          description: "With a table as the dictionary: whether each match has its\
            \ whole row, as cells. False by default."
        columns:
          type:
          - array
          - "null"
          description: "With a table as the dictionary: the columns that make up an\
            \ entry, joined by a space in this order. /v1/corpora lists them. By default\
            \ they are all but the ids and counts."
          items:
            type: string
        corpus:
          type:
          - string
          - "null"
          description: The name of a dictionary from /v1/corpora. Send this or candidates.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        minSimilarity:
          type:
          - number
          - "null"
          description: "The least similarity wanted, from 0 to 1, inclusive. Beside\
            \ maxDistance or maxErrorRate, both hold."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
    ClustersResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        clusters:
          type: array
          description: "The clusters, by their first index. An entry with no link\
            \ is in none."
          items:
            $ref: "#/components/schemas/Cluster"
      required:
      - algorithm
      - clusters
    ComparedColumn:
      type: object
      description: One column to compare.
      properties:
        column:
          type: string
          description: "Its name, in the left table if there are two."
        exact:
          type:
          - boolean
          - "null"
          description: "Whether rows that differ in it, or lack it, are never joined.\
            \ False by default."
        right:
          type:
          - string
          - "null"
          description: "Its name in the right table, if that is another."
      required:
      - column
    ComparedPair:
      type: object
      description: "With a table: the strings after folding, which label its axes."
      properties:
        pattern:
          type: string
          description: "A code point, or another unit, for each column after the first."
        text:
          type: string
          description: "A code point, or another unit, for each row after the first."
      required:
      - pattern
      - text
    CorpusInfo:
      type: object
      properties:
        alphabet:
          type: string
          description: "dna or protein for a file of sequences, and otherwise text."
        columns:
          type: array
          description: "The names of its columns, if it is a table."
          items:
            type: string
        kind:
          type: string
          description: "A text serves search, mentions and near-duplicates; a dictionary\
            \ is a list of entries."
          enum:
          - text
          - dictionary
        name:
          type: string
          description: The value for corpus.
        size:
          type: integer
          format: int64
          description: "In code points, residues or entries."
      required:
      - alphabet
      - kind
      - name
      - size
    CorpusList:
      type: object
      properties:
        corpora:
          type: array
          description: "Every corpus, by name."
          items:
            $ref: "#/components/schemas/CorpusInfo"
        warnings:
          type: array
          description: "Each file of the data folder that was skipped, and the gravest\
            \ guess about each other one."
          items:
            type: string
      required:
      - corpora
      - warnings
    Costs:
      type: object
      description: "Overrides any part of the metric. A cost has up to three decimals\
        \ and is at most 1,000; only a substitution may cost 0."
      properties:
        delete:
          type:
          - number
          - "null"
          description: Dropping a character of the text.
        deletions:
          type:
          - array
          - "null"
          description: Prices for dropping particular characters.
          items:
            $ref: "#/components/schemas/GapCost"
        insert:
          type:
          - number
          - "null"
          description: Adding a character of the pattern.
        insertions:
          type:
          - array
          - "null"
          description: Prices for adding particular characters.
          items:
            $ref: "#/components/schemas/GapCost"
        substitute:
          type:
          - number
          - "null"
          description: Any substitution that is not listed; replaces the metric's
            whole table.
        substitutions:
          type:
          - array
          - "null"
          description: One-way prices for pairs of characters.
          items:
            $ref: "#/components/schemas/SubstitutionCost"
        transpose:
          type:
          - number
          - "null"
          description: Swapping two neighbours.
    CountedEdit:
      type: object
      properties:
        count:
          type: integer
          format: int64
          description: How often it occurs.
        op:
          type: string
          description: What the edit does.
          enum:
          - substitute
          - insert
          - delete
          - transpose
        pattern:
          type: string
          description: Its part of the compared pattern.
        text:
          type: string
          description: Its part of the compared text.
      required:
      - count
      - op
      - pattern
      - text
    DedupeRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        minConfidence:
          type:
          - number
          - "null"
          description: "The least confidence wanted, from 0 to 1. 0.5 by default."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        "on":
          type:
          - array
          - "null"
          description: "The columns to compare, at most 100. By default, all that\
            \ the tables share, in any case, except id."
          items:
            $ref: "#/components/schemas/ComparedColumn"
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        table:
          $ref: "#/components/schemas/TableInput"
          description: The table whose duplicates are wanted.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - table
    DedupeResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        clusters:
          type: array
          description: "The clusters, by their first row. A row with no duplicate\
            \ is in none."
          items:
            $ref: "#/components/schemas/RowCluster"
      required:
      - algorithm
      - clusters
    DistanceBatchRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        alignment:
          type:
          - boolean
          - "null"
          description: Whether each match lists the steps of a cheapest alignment.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        match:
          type:
          - string
          - "null"
          description: "How much of the text or entry has to fit the pattern: the\
            \ whole (the default), its nearest prefix, or its nearest part. With the\
            \ last two, similarity is relative to the pattern's length, and a lookup's\
            \ ties go to the shorter entry."
          enum:
          - whole
          - prefix
          - part
          - null
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        minSimilarity:
          type:
          - number
          - "null"
          description: "The least similarity wanted, from 0 to 1, inclusive. Beside\
            \ maxDistance or maxErrorRate, both hold."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        pairs:
          type: array
          description: "Up to 100,000 pairs."
          items:
            $ref: "#/components/schemas/Pair"
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        skipInvalid:
          type:
          - boolean
          - "null"
          description: "Whether an item that would be a 400, a null too, gets an error\
            \ as its result while the others are answered."
        summary:
          type:
          - boolean
          - "null"
          description: "Whether to add the error rate and the commonest edits over\
            \ the pairs that matched, with each text as the reference. With unit word\
            \ it is the word error rate."
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
        unit:
          type:
          - string
          - "null"
          description: "What an edit and a length count, after folding. A grapheme\
            \ is what a reader sees as one character (UAX 29). A word is a piece between\
            \ white space, or one Han or kana character. Those two take levenshtein,\
            \ hamming, indel and osa, and no costs."
          enum:
          - character
          - grapheme
          - word
          - null
      required:
      - pairs
    DistanceBatchResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        results:
          type: array
          description: "One for each pair, in order."
          items:
            $ref: "#/components/schemas/DistanceResult"
        stats:
          $ref: "#/components/schemas/Stats"
        summary:
          $ref: "#/components/schemas/Summary"
      required:
      - algorithm
      - results
    DistanceRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        alignment:
          type:
          - boolean
          - "null"
          description: Whether each match lists the steps of a cheapest alignment.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        match:
          type:
          - string
          - "null"
          description: "How much of the text or entry has to fit the pattern: the\
            \ whole (the default), its nearest prefix, or its nearest part. With the\
            \ last two, similarity is relative to the pattern's length, and a lookup's\
            \ ties go to the shorter entry."
          enum:
          - whole
          - prefix
          - part
          - null
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        minSimilarity:
          type:
          - number
          - "null"
          description: "The least similarity wanted, from 0 to 1, inclusive. Beside\
            \ maxDistance or maxErrorRate, both hold."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        pattern:
          type: string
          description: The string to turn it into.
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        table:
          type:
          - boolean
          - "null"
          description: "Whether to add the cells that the engine wrote, for strings\
            \ of up to 64 characters after folding. Served by wagner-fischer, diagonal,\
            \ diagonal-skipping, diagonal-skipping-checked and diagonal-band; auto\
            \ picks one of them."
        text:
          type: string
          description: The string to edit.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
        unit:
          type:
          - string
          - "null"
          description: "What an edit and a length count, after folding. A grapheme\
            \ is what a reader sees as one character (UAX 29). A word is a piece between\
            \ white space, or one Han or kana character. Those two take levenshtein,\
            \ hamming, indel and osa, and no costs."
          enum:
          - character
          - grapheme
          - word
          - null
      required:
      - pattern
      - text
    DistanceResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        alignment:
          type: array
          description: "A cheapest alignment, if one was asked for."
          items:
            $ref: "#/components/schemas/AlignmentStep"
        compared:
          $ref: "#/components/schemas/ComparedPair"
        distance:
          type:
          - number
          - "null"
          description: "The cost of a cheapest alignment, or 1 less a score; null\
            \ unless matched."
        error:
          $ref: "#/components/schemas/ItemError"
        matched:
          type: boolean
          description: Whether the distance is within the bound.
        similarity:
          type:
          - number
          - "null"
          format: double
          description: "1 less the distance over the longer length, or the score.\
            \ From 0 to 1; null unless matched."
        stats:
          $ref: "#/components/schemas/Stats"
        table:
          type: array
          description: "If asked for, matched or not: a row for each prefix of the\
            \ compared text, the empty one first, with a cell for each prefix of the\
            \ pattern. A cell is what the engine wrote there, or null where it wrote\
            \ nothing. 1000000000 stands for infinity."
          items:
            type: array
            items:
              type:
              - number
              - "null"
      required:
      - algorithm
      - matched
    DistanceResult:
      type: object
      properties:
        alignment:
          type: array
          description: "A cheapest alignment, if one was asked for."
          items:
            $ref: "#/components/schemas/AlignmentStep"
        distance:
          type:
          - number
          - "null"
          description: "The cost of a cheapest alignment, or 1 less a score; null\
            \ unless matched."
        error:
          $ref: "#/components/schemas/ItemError"
        matched:
          type: boolean
          description: Whether the distance is within the bound.
        similarity:
          type:
          - number
          - "null"
          format: double
          description: "1 less the distance over the longer length, or the score.\
            \ From 0 to 1; null unless matched."
      required:
      - matched
    ErrorPair:
      type: object
      properties:
        pattern:
          type: string
          description: What was typed or read.
        text:
          type: string
          description: What was meant.
      required:
      - pattern
      - text
    FitRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        pairs:
          type: array
          description: "Up to 100,000 real errors. A few hundred are enough."
          items:
            $ref: "#/components/schemas/ErrorPair"
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - pairs
    FitResponse:
      type: object
      description: "Valid as these two fields of a request, and as a file in the data\
        \ folder's metrics."
      properties:
        costs:
          $ref: "#/components/schemas/Costs"
        metric:
          type: string
          description: The metric that the costs override.
      required:
      - costs
      - metric
    GapCost:
      type: object
      description: The price of adding or dropping one character.
      properties:
        char:
          type: string
          description: One character.
        cost:
          type: number
          description: "Above 0, up to 1,000."
      required:
      - char
      - cost
    ItemError:
      type: object
      description: "Only in a batch with skipInvalid: why this item was not answered."
      properties:
        code:
          type: string
          description: The code of the 400 that the item would have been.
        detail:
          type: string
          description: "The item, the cause and the way out."
      required:
      - code
      - detail
    Link:
      type: object
      properties:
        confidence:
          type: number
          format: double
          description: "The estimated probability that the link is right, from 0 to\
            \ 1."
        left:
          type: integer
          format: int32
          description: "The left row, from 0."
        leftId:
          type: string
          description: "The left row's cell in a column named id, if there is one."
        right:
          type: integer
          format: int32
          description: "The right row, from 0."
        rightId:
          type: string
          description: "The right row's cell in a column named id, if there is one."
        similarities:
          type: object
          additionalProperties:
            type:
            - number
            - "null"
            format: double
          description: "How alike the two cells are, from 0 to 1, by the left column's\
            \ name. Null if either is empty."
      required:
      - confidence
      - left
      - right
      - similarities
    LinkRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        left:
          $ref: "#/components/schemas/TableInput"
          description: The table whose rows look for partners.
        minConfidence:
          type:
          - number
          - "null"
          description: "The least confidence wanted, from 0 to 1. 0.5 by default."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        "on":
          type:
          - array
          - "null"
          description: "The columns to compare, at most 100. By default, all that\
            \ the tables share, in any case, except id."
          items:
            $ref: "#/components/schemas/ComparedColumn"
        relation:
          type:
          - string
          - "null"
          description: "Whether a right row has one link at most, the default, or\
            \ any number."
          enum:
          - one-to-one
          - many-to-one
          - null
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        right:
          $ref: "#/components/schemas/TableInput"
          description: The table in which they look.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - left
      - right
    LinkResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        links:
          type: array
          description: "The links, by left row. A left row has at most one."
          items:
            $ref: "#/components/schemas/Link"
        warnings:
          type: array
          description: Signs that another option would suit these tables better. Left
            out if there are none.
          items:
            type: string
      required:
      - algorithm
      - links
    LookupBatchRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        alignment:
          type:
          - boolean
          - "null"
          description: Whether each match lists the steps of a cheapest alignment.
        candidates:
          type:
          - array
          - "null"
          description: "Up to 1,000,000 entries; a null keeps its index and matches\
            \ nothing. Send these, or name a dictionary from the data folder."
          items:
            type:
            - string
            - "null"
        cells:
          type:
          - boolean
          - "null"
          description: "With a table as the dictionary: whether each match has its\
            \ whole row, as cells. False by default."
        columns:
          type:
          - array
          - "null"
          description: "With a table as the dictionary: the columns that make up an\
            \ entry, joined by a space in this order. /v1/corpora lists them. By default\
            \ they are all but the ids and counts."
          items:
            type: string
        corpus:
          type:
          - string
          - "null"
          description: The name of a dictionary from /v1/corpora. Send this or candidates.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        countWeight:
          type:
          - number
          - "null"
          description: "Likelihood ranks by distance + countWeight × ln(the highest\
            \ count / the entry's). 0.08 by default, and from 0 to 1,000."
        counts:
          type:
          - array
          - "null"
          description: "How common each of the candidates is: a whole number for each,\
            \ where 0 counts as 1."
          items:
            type: integer
            format: int64
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many entries to list. 10 by default, and at most 100,000."
        match:
          type:
          - string
          - "null"
          description: "How much of the text or entry has to fit the pattern: the\
            \ whole (the default), its nearest prefix, or its nearest part. With the\
            \ last two, similarity is relative to the pattern's length, and a lookup's\
            \ ties go to the shorter entry."
          enum:
          - whole
          - prefix
          - part
          - null
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        minSimilarity:
          type:
          - number
          - "null"
          description: "The least similarity wanted, from 0 to 1, inclusive. Beside\
            \ maxDistance or maxErrorRate, both hold."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        patterns:
          type: array
          description: "Up to 100,000 patterns. A null needs skipInvalid."
          items:
            type:
            - string
            - "null"
        rankBy:
          type:
          - string
          - "null"
          description: "The order, which also decides what limit keeps: distance (the\
            \ default), similarity, or likelihood, which favours common entries and\
            \ needs counts."
          enum:
          - distance
          - similarity
          - likelihood
          - null
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        skipInvalid:
          type:
          - boolean
          - "null"
          description: "Whether an item that would be a 400, a null too, gets an error\
            \ as its result while the others are answered."
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - patterns
    LookupBatchResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        results:
          type: array
          description: "One for each pattern, in order."
          items:
            $ref: "#/components/schemas/LookupResult"
      required:
      - algorithm
      - results
    LookupMatch:
      type: object
      properties:
        alignment:
          type: array
          description: "A cheapest alignment, if one was asked for."
          items:
            $ref: "#/components/schemas/AlignmentStep"
        cells:
          type: object
          additionalProperties:
            type: string
          description: "The entry's whole row, by the names of its columns, if cells\
            \ were asked for."
        count:
          type: integer
          format: int64
          description: "The entry's count, where the list has counts."
        distance:
          type: number
          description: "The cost of turning the entry into the pattern; under a score,\
            \ 1 less the similarity."
        id:
          type: string
          description: "The entry's id, where the dictionary has ids."
        index:
          type: integer
          format: int32
          description: "The entry's place in the list, from 0."
        similarity:
          type: number
          format: double
          description: "From 0 to 1, as in /v1/distance."
        text:
          type: string
          description: The entry as given.
      required:
      - distance
      - index
      - similarity
      - text
    LookupRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        alignment:
          type:
          - boolean
          - "null"
          description: Whether each match lists the steps of a cheapest alignment.
        candidates:
          type:
          - array
          - "null"
          description: "Up to 1,000,000 entries; a null keeps its index and matches\
            \ nothing. Send these, or name a dictionary from the data folder."
          items:
            type:
            - string
            - "null"
        cells:
          type:
          - boolean
          - "null"
          description: "With a table as the dictionary: whether each match has its\
            \ whole row, as cells. False by default."
        columns:
          type:
          - array
          - "null"
          description: "With a table as the dictionary: the columns that make up an\
            \ entry, joined by a space in this order. /v1/corpora lists them. By default\
            \ they are all but the ids and counts."
          items:
            type: string
        corpus:
          type:
          - string
          - "null"
          description: The name of a dictionary from /v1/corpora. Send this or candidates.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        countWeight:
          type:
          - number
          - "null"
          description: "Likelihood ranks by distance + countWeight × ln(the highest\
            \ count / the entry's). 0.08 by default, and from 0 to 1,000."
        counts:
          type:
          - array
          - "null"
          description: "How common each of the candidates is: a whole number for each,\
            \ where 0 counts as 1."
          items:
            type: integer
            format: int64
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many entries to list. 10 by default, and at most 100,000."
        match:
          type:
          - string
          - "null"
          description: "How much of the text or entry has to fit the pattern: the\
            \ whole (the default), its nearest prefix, or its nearest part. With the\
            \ last two, similarity is relative to the pattern's length, and a lookup's\
            \ ties go to the shorter entry."
          enum:
          - whole
          - prefix
          - part
          - null
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        minSimilarity:
          type:
          - number
          - "null"
          description: "The least similarity wanted, from 0 to 1, inclusive. Beside\
            \ maxDistance or maxErrorRate, both hold."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        pattern:
          type: string
          description: The string to find the nearest entries to.
        rankBy:
          type:
          - string
          - "null"
          description: "The order, which also decides what limit keeps: distance (the\
            \ default), similarity, or likelihood, which favours common entries and\
            \ needs counts."
          enum:
          - distance
          - similarity
          - likelihood
          - null
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - pattern
    LookupResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        error:
          $ref: "#/components/schemas/ItemError"
        matches:
          type: array
          description: "The nearest entries, as rankBy orders them and then by index."
          items:
            $ref: "#/components/schemas/LookupMatch"
      required:
      - algorithm
      - matches
    LookupResult:
      type: object
      properties:
        error:
          $ref: "#/components/schemas/ItemError"
        matches:
          type: array
          description: "The nearest entries, as rankBy orders them and then by index."
          items:
            $ref: "#/components/schemas/LookupMatch"
      required:
      - matches
    MatchContext:
      type: object
      description: "Tells repeats apart: at equal distance, the match whose surroundings\
        \ are nearest to these ranks first."
      properties:
        after:
          type:
          - string
          - "null"
          description: Text that is expected just after the match.
        before:
          type:
          - string
          - "null"
          description: Text that is expected just before the match.
        maxErrorRate:
          type:
          - number
          - "null"
          description: Drops a candidate whose contextDistance is over this share
            of the length of before and after.
    MaxEdits:
      type: object
      description: "Limits each kind of edit, beside the bound on their sum. It needs\
        \ levenshtein without costs, and no gap."
      properties:
        gaps:
          type:
          - integer
          - "null"
          format: int32
          description: The most inserts and deletes together; any number by default.
        substitutions:
          type:
          - integer
          - "null"
          format: int32
          description: The most substitutions; any number by default.
    MentionMatch:
      type: object
      properties:
        cells:
          type: object
          additionalProperties:
            type: string
          description: "The entry's whole row, by the names of its columns, if cells\
            \ were asked for."
        distance:
          type: number
          description: The span's distance from the entry.
        end:
          type: integer
          format: int64
          description: "Where it ends, exclusive."
        endLine:
          type: integer
          format: int32
          description: "With lineNumbers, the line of its last character."
        entry:
          type: string
          description: The entry as given.
        id:
          type: string
          description: "The entry's id, if the dictionary has ids."
        index:
          type: integer
          format: int32
          description: "The entry's place in the list, from 0."
        line:
          type: integer
          format: int32
          description: "With lineNumbers, the line of the span's first character,\
            \ from 1."
        record:
          type: string
          description: "In a folder, the file's path inside it; in FASTA and FASTQ,\
            \ the first word of the header. Offsets and lines are this record's."
        recordIndex:
          type: integer
          format: int32
          description: "The record's place in the text or folder, from 0, since names\
            \ can repeat."
        start:
          type: integer
          format: int64
          description: "Where the span starts in the text as sent, from 0."
        text:
          type: string
          description: The span as sent.
      required:
      - distance
      - end
      - entry
      - index
      - start
      - text
    MentionsRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        boundary:
          type:
          - string
          - "null"
          description: "word: a span splits no word. line: a span is whole lines,\
            \ blanks at their ends aside. By default any in search, and word in mentions."
          enum:
          - any
          - word
          - line
          - null
        candidates:
          type:
          - array
          - "null"
          description: "Up to 1,000,000 entries; a null keeps its index and matches\
            \ nothing. Send these, or name a dictionary from the data folder."
          items:
            type:
            - string
            - "null"
        cells:
          type:
          - boolean
          - "null"
          description: "With a table as the dictionary: whether each match has its\
            \ whole row, as cells. False by default."
        columns:
          type:
          - array
          - "null"
          description: "With a table as the dictionary: the columns that make up an\
            \ entry, joined by a space in this order. /v1/corpora lists them. By default\
            \ they are all but the ids and counts."
          items:
            type: string
        corpus:
          type:
          - string
          - "null"
          description: The name of a text or folder from /v1/corpora. Send this or
            text.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        dictionary:
          type:
          - string
          - "null"
          description: The name of a dictionary from /v1/corpora. Send this or candidates.
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many of the first-ranked matches to keep. 1,000 by default,\
            \ and at most 100,000."
        lineNumbers:
          type:
          - boolean
          - "null"
          description: Whether each match has the numbers of its first and last line.
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        offsets:
          type:
          - string
          - "null"
          description: What start and end count; codePoints by default.
          enum:
          - codePoints
          - utf16
          - utf8
          - null
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        report:
          type:
          - string
          - "null"
          description: "disjoint (the default) skips overlaps, so that the longer\
            \ entry wins; all keeps them."
          enum:
          - disjoint
          - all
          - null
        text:
          type:
          - string
          - "null"
          description: The text to look in. Send this or corpus.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
    MentionsResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        matches:
          type: array
          description: "The matches, by end, then start, then index."
          items:
            $ref: "#/components/schemas/MentionMatch"
        truncated:
          type: boolean
          description: Whether limit left matches out.
      required:
      - algorithm
      - matches
      - truncated
    NearDuplicate:
      type: object
      properties:
        end:
          type: integer
          format: int64
          description: "Where it ends, exclusive."
        endLine:
          type: integer
          format: int32
          description: "With lineNumbers, the line of its last character."
        line:
          type: integer
          format: int32
          description: "With lineNumbers, the line of the span's first character,\
            \ from 1."
        record:
          type: string
          description: "In a folder, the file's path inside it; in FASTA and FASTQ,\
            \ the first word of the header. Offsets and lines are this record's."
        recordIndex:
          type: integer
          format: int32
          description: "The record's place in the text or folder, from 0, since names\
            \ can repeat."
        score:
          type: number
          description: The passage's alignment score.
        similarity:
          type: number
          format: double
          description: 2·LCS over the sum of the lengths.
        start:
          type: integer
          format: int64
          description: "Where the span starts in the text as sent, from 0."
        text:
          type: string
          description: The passage as sent.
      required:
      - end
      - score
      - similarity
      - start
      - text
    NearDuplicatesBatchRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        corpus:
          type:
          - string
          - "null"
          description: The name of a text or folder from /v1/corpora. Send this or
            text.
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many of the first-ranked matches to keep. 1,000 by default,\
            \ and at most 100,000."
        lineNumbers:
          type:
          - boolean
          - "null"
          description: Whether each match has the numbers of its first and last line.
        maxLength:
          type:
          - integer
          - "null"
          format: int32
          description: "The longest passage, in units. The default follows from similarity."
        minLength:
          type:
          - integer
          - "null"
          format: int32
          description: "The shortest passage, in units. The default follows from similarity."
        minScore:
          type:
          - number
          - "null"
          description: "The least score; 0 by default, and required with scoring."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        offsets:
          type:
          - string
          - "null"
          description: What start and end count; codePoints by default.
          enum:
          - codePoints
          - utf16
          - utf8
          - null
        patterns:
          type: array
          description: "Up to 100,000 patterns. A null needs skipInvalid."
          items:
            type:
            - string
            - "null"
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        scoring:
          anyOf:
          - $ref: "#/components/schemas/Scoring"
          - type: "null"
        similarity:
          type:
          - number
          - "null"
          description: "The least 2·LCS / (sum of lengths), 0.8 by default. From 0.5\
            \ to 1; for luciv and semi-local from 0.578."
        skipInvalid:
          type:
          - boolean
          - "null"
          description: "Whether an item that would be a 400, a null too, gets an error\
            \ as its result while the others are answered."
        text:
          type:
          - string
          - "null"
          description: The text to look in. Send this or corpus.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
        unit:
          type:
          - string
          - "null"
          description: What is compared and counted; character by default.
          enum:
          - character
          - word
          - null
      required:
      - patterns
    NearDuplicatesBatchResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        results:
          type: array
          description: "One for each pattern, in order."
          items:
            $ref: "#/components/schemas/NearDuplicatesResult"
      required:
      - algorithm
      - results
    NearDuplicatesRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        corpus:
          type:
          - string
          - "null"
          description: The name of a text or folder from /v1/corpora. Send this or
            text.
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many of the first-ranked matches to keep. 1,000 by default,\
            \ and at most 100,000."
        lineNumbers:
          type:
          - boolean
          - "null"
          description: Whether each match has the numbers of its first and last line.
        maxLength:
          type:
          - integer
          - "null"
          format: int32
          description: "The longest passage, in units. The default follows from similarity."
        minLength:
          type:
          - integer
          - "null"
          format: int32
          description: "The shortest passage, in units. The default follows from similarity."
        minScore:
          type:
          - number
          - "null"
          description: "The least score; 0 by default, and required with scoring."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        offsets:
          type:
          - string
          - "null"
          description: What start and end count; codePoints by default.
          enum:
          - codePoints
          - utf16
          - utf8
          - null
        pattern:
          type: string
          description: The passage to find copies of; not empty.
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        scoring:
          anyOf:
          - $ref: "#/components/schemas/Scoring"
          - type: "null"
        similarity:
          type:
          - number
          - "null"
          description: "The least 2·LCS / (sum of lengths), 0.8 by default. From 0.5\
            \ to 1; for luciv and semi-local from 0.578."
        text:
          type:
          - string
          - "null"
          description: The text to look in. Send this or corpus.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
        unit:
          type:
          - string
          - "null"
          description: What is compared and counted; character by default.
          enum:
          - character
          - word
          - null
      required:
      - pattern
    NearDuplicatesResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        error:
          $ref: "#/components/schemas/ItemError"
        matches:
          type: array
          description: "The passages, by start."
          items:
            $ref: "#/components/schemas/NearDuplicate"
        truncated:
          type: boolean
          description: Whether limit left passages out.
      required:
      - algorithm
      - matches
      - truncated
    NearDuplicatesResult:
      type: object
      properties:
        error:
          $ref: "#/components/schemas/ItemError"
        matches:
          type: array
          description: "The passages, by start."
          items:
            $ref: "#/components/schemas/NearDuplicate"
        truncated:
          type: boolean
          description: Whether limit left passages out.
      required:
      - matches
      - truncated
    Pair:
      type: object
      properties:
        pattern:
          type: string
          description: The string to turn it into.
        text:
          type: string
          description: The string to edit.
      required:
      - pattern
      - text
    PassageCopy:
      type: object
      properties:
        end:
          type: integer
          format: int64
          description: "Where it ends, exclusive."
        endLine:
          type: integer
          format: int32
          description: "With lineNumbers, the line of its last character."
        line:
          type: integer
          format: int32
          description: "With lineNumbers, the line of the span's first character,\
            \ from 1."
        record:
          type: string
          description: "In a folder, the file's path inside it; in FASTA and FASTQ,\
            \ the first word of the header. Offsets and lines are this record's."
        recordIndex:
          type: integer
          format: int32
          description: "The record's place in the text or folder, from 0, since names\
            \ can repeat."
        start:
          type: integer
          format: int64
          description: "Where the span starts in its text as sent, from 0."
        text:
          type: string
          description: The copy as sent.
      required:
      - end
      - start
      - text
    PassageMatch:
      type: object
      properties:
        end:
          type: integer
          format: int64
          description: "Where it ends, exclusive."
        endLine:
          type: integer
          format: int32
          description: "With lineNumbers, the line of its last character."
        line:
          type: integer
          format: int32
          description: "With lineNumbers, the line of the span's first character,\
            \ from 1."
        other:
          $ref: "#/components/schemas/PassageCopy"
          description: "The copy: in the other text, or else later in this one."
        record:
          type: string
          description: "In a folder, the file's path inside it; in FASTA and FASTQ,\
            \ the first word of the header. Offsets and lines are this record's."
        recordIndex:
          type: integer
          format: int32
          description: "The record's place in the text or folder, from 0, since names\
            \ can repeat."
        similarity:
          type: number
          format: double
          description: "Twice words, over the sum of the spans' lengths in words."
        start:
          type: integer
          format: int64
          description: "Where the span starts in the text as sent, from 0."
        text:
          type: string
          description: The passage as sent.
        words:
          type: integer
          format: int32
          description: The length of the two spans' longest common subsequence of
            words.
      required:
      - end
      - other
      - similarity
      - start
      - text
      - words
    PassagesRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        corpus:
          type:
          - string
          - "null"
          description: The name of a text or folder from /v1/corpora. Send this or
            text.
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many of the first-ranked matches to keep. 1,000 by default,\
            \ and at most 100,000."
        lineNumbers:
          type:
          - boolean
          - "null"
          description: Whether each match has the numbers of its first and last line.
        minWords:
          type:
          - integer
          - "null"
          format: int32
          description: "The fewest words that the two spans of a match have in common.\
            \ 12 by default, and at least 2."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        offsets:
          type:
          - string
          - "null"
          description: What start and end count; codePoints by default.
          enum:
          - codePoints
          - utf16
          - utf8
          - null
        other:
          type:
          - string
          - "null"
          description: "The text to compare with. Without this or otherCorpus, the\
            \ text or corpus is compared with itself."
        otherCorpus:
          type:
          - string
          - "null"
          description: "The name of a text or folder from /v1/corpora, in place of\
            \ other."
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        similarity:
          type:
          - number
          - "null"
          description: "The least 2·words / (sum of the spans' lengths), from 0 to\
            \ 1. 0.5 by default."
        text:
          type:
          - string
          - "null"
          description: The text to look in. Send this or corpus.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
    PassagesResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        matches:
          type: array
          description: "By record and start, and then by those of other."
          items:
            $ref: "#/components/schemas/PassageMatch"
        truncated:
          type: boolean
          description: Whether limit left matches out.
      required:
      - algorithm
      - matches
      - truncated
    PatternGap:
      type: object
      description: "Cuts the pattern at each marker. The parts match in order, and\
        \ text between them costs nothing."
      properties:
        marker:
          type: string
          description: "What stands for left-out text in the pattern, such as three\
            \ dots."
        max:
          type:
          - integer
          - "null"
          format: int32
          description: "The most characters between two parts; 1,000 by default."
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance of each part, beside the bound on their\
            \ sum."
        min:
          type:
          - integer
          - "null"
          format: int32
          description: The fewest characters between two parts; 0 by default.
      required:
      - marker
    PatternOverhang:
      type: object
      description: "In sequences, also finds a pattern that runs off its record, as\
        \ an adapter does. A piece has its share of the bound, and ranks after whole\
        \ matches."
      properties:
        minOverlap:
          type:
          - integer
          - "null"
          format: int32
          description: The shortest piece of the pattern that counts; 3 by default.
        side:
          type: string
          description: Where the pattern may run off. On the minus strand the sides
            change places.
          enum:
          - end
          - start
          - both
      required:
      - side
    Problem:
      type: object
      description: "An error, as RFC 9457 describes it."
      properties:
        code:
          type: string
          description: A stable name for the kind of error.
        detail:
          type: string
          description: "The field, the cause and the way out."
        status:
          type: integer
          format: int32
          description: The HTTP status.
        title:
          type: string
          description: The status in words.
        type:
          type: string
          description: Always about:blank; code tells errors apart.
      required:
      - code
      - detail
      - status
      - title
      - type
    RangeQuery:
      type: object
      description: "One range must be whole, or one a prefix and the other a suffix."
      properties:
        pattern:
          type:
          - array
          - "null"
          description: "[from, to) of the pattern; all of it by default."
          items:
            type: integer
            format: int32
        text:
          type:
          - array
          - "null"
          description: "[from, to) of the text; all of it by default."
          items:
            type: integer
            format: int32
    ReplaceRule:
      type: object
      description: "Writes one stretch as another. Both are folded like the strings,\
        \ and have at most 100 characters."
      properties:
        from:
          type: string
          description: What to look for. It may not be empty.
        to:
          type: string
          description: "What to write in its place. It may be empty, and is not read\
            \ again."
        wholeWord:
          type:
          - boolean
          - "null"
          description: Whether the rule applies only where it splits no word. False
            by default.
      required:
      - from
      - to
    RowCluster:
      type: object
      properties:
        confidence:
          type: number
          format: double
          description: "The estimated probability that its least sure part belongs\
            \ to the rest, from 0 to 1."
        keep:
          type: integer
          format: int32
          description: The row that best stands for the others.
        rows:
          type: array
          description: "Two or more rows, from 0, in rising order."
          items:
            type: integer
            format: int32
      required:
      - confidence
      - keep
      - rows
    Scoring:
      type: object
      description: "Alignment scores from −1,000 to 1,000, with up to three decimals.\
        \ Match must be above mismatch and above two gaps."
      properties:
        gap:
          type: number
          description: For a unit that is paired with none.
        match:
          type: number
          description: For two equal units.
        mismatch:
          type: number
          description: For two different units; never less than two gaps in effect.
      required:
      - gap
      - match
      - mismatch
    SearchBatchRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        alignment:
          type:
          - boolean
          - "null"
          description: Whether each match lists the steps of a cheapest alignment.
        alphabet:
          type:
          - string
          - "null"
          description: "dna reads IUPAC symbols, and protein the letters A to Z and\
            \ *; both read FASTA and FASTQ, and skip gaps, digits and comments. The\
            \ default is text, or the corpus's own."
          enum:
          - text
          - dna
          - protein
          - null
        anchor:
          type:
          - string
          - "null"
          description: "In sequences, allows only spans that touch this end of their\
            \ record. On the minus strand it is the other end."
          enum:
          - start
          - end
          - null
        bothStrands:
          type:
          - boolean
          - "null"
          description: "In DNA, whether to search for the pattern's reverse complement\
            \ too."
        boundary:
          type:
          - string
          - "null"
          description: "word: a span splits no word. line: a span is whole lines,\
            \ blanks at their ends aside. By default any in search, and word in mentions."
          enum:
          - any
          - word
          - line
          - null
        circular:
          type:
          - boolean
          - "null"
          description: "In sequences, whether a span may run past its record's end\
            \ into its start. Its end is then above the record's length."
        context:
          anyOf:
          - $ref: "#/components/schemas/MatchContext"
          - type: "null"
        corpus:
          type:
          - string
          - "null"
          description: The name of a text or folder from /v1/corpora. Send this or
            text.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        exactPrefix:
          type:
          - integer
          - "null"
          format: int32
          description: How many characters at the pattern's start take no edit.
        exactSuffix:
          type:
          - integer
          - "null"
          format: int32
          description: How many characters at the pattern's end take no edit.
        gap:
          anyOf:
          - $ref: "#/components/schemas/PatternGap"
          - type: "null"
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many of the first-ranked matches to keep. 1,000 by default,\
            \ and at most 100,000."
        lineNumbers:
          type:
          - boolean
          - "null"
          description: Whether each match has the numbers of its first and last line.
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxEdits:
          anyOf:
          - $ref: "#/components/schemas/MaxEdits"
          - type: "null"
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        offsets:
          type:
          - string
          - "null"
          description: What start and end count; codePoints by default.
          enum:
          - codePoints
          - utf16
          - utf8
          - null
        overhang:
          anyOf:
          - $ref: "#/components/schemas/PatternOverhang"
          - type: "null"
        patterns:
          type: array
          description: "Up to 100,000 patterns. A null needs skipInvalid."
          items:
            type:
            - string
            - "null"
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        report:
          type:
          - string
          - "null"
          description: "disjoint (the default) skips overlaps, all keeps them, and\
            \ best gives one match."
          enum:
          - disjoint
          - all
          - best
          - null
        singleLine:
          type:
          - boolean
          - "null"
          description: Whether only spans that hold no line break as sent are allowed.
        skipInvalid:
          type:
          - boolean
          - "null"
          description: "Whether an item that would be a 400, a null too, gets an error\
            \ as its result while the others are answered."
        text:
          type:
          - string
          - "null"
          description: The text to look in. Send this or corpus.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - patterns
    SearchBatchResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        results:
          type: array
          description: "One for each pattern, in order."
          items:
            $ref: "#/components/schemas/SearchResult"
      required:
      - algorithm
      - results
    SearchMatch:
      type: object
      properties:
        alignment:
          type: array
          description: "A cheapest alignment, if one was asked for."
          items:
            $ref: "#/components/schemas/AlignmentStep"
        contextDistance:
          type: integer
          format: int64
          description: "With context, the sum of the distances of before and after\
            \ from the text around the span."
        distance:
          type: number
          description: The span's distance from the pattern.
        end:
          type: integer
          format: int64
          description: "Where it ends, exclusive."
        endLine:
          type: integer
          format: int32
          description: "With lineNumbers, the line of its last character."
        line:
          type: integer
          format: int32
          description: "With lineNumbers, the line of the span's first character,\
            \ from 1."
        patternEnd:
          type: integer
          format: int32
          description: "For an overhang, where that piece ends, exclusive."
        patternStart:
          type: integer
          format: int32
          description: "For an overhang, where the piece that matched starts in the\
            \ pattern as sent."
        record:
          type: string
          description: "In a folder, the file's path inside it; in FASTA and FASTQ,\
            \ the first word of the header. Offsets and lines are this record's."
        recordIndex:
          type: integer
          format: int32
          description: "The record's place in the text or folder, from 0, since names\
            \ can repeat."
        start:
          type: integer
          format: int64
          description: "Where the span starts in the text as sent, from 0."
        strand:
          type: string
          description: "With bothStrands, + or -."
        text:
          type: string
          description: "The span as sent; in a sequence, the forward residues in capitals."
      required:
      - distance
      - end
      - start
      - text
    SearchRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        alignment:
          type:
          - boolean
          - "null"
          description: Whether each match lists the steps of a cheapest alignment.
        alphabet:
          type:
          - string
          - "null"
          description: "dna reads IUPAC symbols, and protein the letters A to Z and\
            \ *; both read FASTA and FASTQ, and skip gaps, digits and comments. The\
            \ default is text, or the corpus's own."
          enum:
          - text
          - dna
          - protein
          - null
        anchor:
          type:
          - string
          - "null"
          description: "In sequences, allows only spans that touch this end of their\
            \ record. On the minus strand it is the other end."
          enum:
          - start
          - end
          - null
        bothStrands:
          type:
          - boolean
          - "null"
          description: "In DNA, whether to search for the pattern's reverse complement\
            \ too."
        boundary:
          type:
          - string
          - "null"
          description: "word: a span splits no word. line: a span is whole lines,\
            \ blanks at their ends aside. By default any in search, and word in mentions."
          enum:
          - any
          - word
          - line
          - null
        circular:
          type:
          - boolean
          - "null"
          description: "In sequences, whether a span may run past its record's end\
            \ into its start. Its end is then above the record's length."
        context:
          anyOf:
          - $ref: "#/components/schemas/MatchContext"
          - type: "null"
        corpus:
          type:
          - string
          - "null"
          description: The name of a text or folder from /v1/corpora. Send this or
            text.
        costs:
          anyOf:
          - $ref: "#/components/schemas/Costs"
          - type: "null"
        exactPrefix:
          type:
          - integer
          - "null"
          format: int32
          description: How many characters at the pattern's start take no edit.
        exactSuffix:
          type:
          - integer
          - "null"
          format: int32
          description: How many characters at the pattern's end take no edit.
        gap:
          anyOf:
          - $ref: "#/components/schemas/PatternGap"
          - type: "null"
        ignore:
          type:
          - array
          - "null"
          description: "Kinds of difference to overlook. Lengths and distances count\
            \ folded characters. Only distance, lookup and clusters take wordOrder.\
            \ Routes that report spans refuse script, which spells any script in Latin\
            \ letters."
          items:
            type: string
            enum:
            - case
            - accents
            - whitespace
            - typography
            - vowelMarks
            - punctuation
            - wordOrder
            - spacing
            - syllables
            - script
        limit:
          type:
          - integer
          - "null"
          format: int32
          description: "How many of the first-ranked matches to keep. 1,000 by default,\
            \ and at most 100,000."
        lineNumbers:
          type:
          - boolean
          - "null"
          description: Whether each match has the numbers of its first and last line.
        maxDistance:
          type:
          - number
          - "null"
          description: "The largest distance wanted, inclusive. By default 0 in search,\
            \ and unbounded elsewhere."
        maxEdits:
          anyOf:
          - $ref: "#/components/schemas/MaxEdits"
          - type: "null"
        maxErrorRate:
          type:
          - number
          - "null"
          description: "Instead of maxDistance: the bound as a share of the pattern's\
            \ length."
        metric:
          type:
          - string
          - "null"
          description: "levenshtein (the default), hamming, indel, osa, keyboard,\
            \ shape, typo, or a named metric from the data folder. Distance, lookup\
            \ and clusters also take the scores jaro-winkler and words, and the last\
            \ two trigram."
        normalize:
          type:
          - boolean
          - "null"
          description: Whether to compare in Unicode NFC. True by default.
        offsets:
          type:
          - string
          - "null"
          description: What start and end count; codePoints by default.
          enum:
          - codePoints
          - utf16
          - utf8
          - null
        overhang:
          anyOf:
          - $ref: "#/components/schemas/PatternOverhang"
          - type: "null"
        pattern:
          type: string
          description: What to look for; not empty.
        replace:
          type:
          - array
          - "null"
          description: "Your own equivalences, such as street and st. They rewrite\
            \ both strings in one pass, after the other folds and before wordOrder\
            \ and spacing. The longest from wins, then the earlier rule. At most 1,000."
          items:
            $ref: "#/components/schemas/ReplaceRule"
        report:
          type:
          - string
          - "null"
          description: "disjoint (the default) skips overlaps, all keeps them, and\
            \ best gives one match."
          enum:
          - disjoint
          - all
          - best
          - null
        singleLine:
          type:
          - boolean
          - "null"
          description: Whether only spans that hold no line break as sent are allowed.
        text:
          type:
          - string
          - "null"
          description: The text to look in. Send this or corpus.
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
      required:
      - pattern
    SearchResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        error:
          $ref: "#/components/schemas/ItemError"
        matches:
          type: array
          description: "The matches, by end."
          items:
            $ref: "#/components/schemas/SearchMatch"
        truncated:
          type: boolean
          description: Whether limit left matches out.
      required:
      - algorithm
      - matches
      - truncated
    SearchResult:
      type: object
      properties:
        error:
          $ref: "#/components/schemas/ItemError"
        matches:
          type: array
          description: "The matches, by end."
          items:
            $ref: "#/components/schemas/SearchMatch"
        truncated:
          type: boolean
          description: Whether limit left matches out.
      required:
      - matches
      - truncated
    SemiLocalRequest:
      type: object
      properties:
        algorithm:
          type:
          - string
          - "null"
          description: "An engine from /v1/algorithms. The default, auto, picks the\
            \ fastest that applies."
        pattern:
          type: string
          description: "Compared exactly as sent, by code point."
        queries:
          type:
          - array
          - "null"
          description: "Up to 100,000 pairs of ranges to score."
          items:
            $ref: "#/components/schemas/RangeQuery"
        scoring:
          anyOf:
          - $ref: "#/components/schemas/Scoring"
          - type: "null"
        text:
          type: string
          description: "Compared exactly as sent, by code point."
        timeoutMillis:
          type:
          - integer
          - "null"
          format: int32
          description: "The deadline, queue time included. 10,000 by default, and\
            \ at most 60,000."
        window:
          type:
          - integer
          - "null"
          format: int32
          description: Scores the whole pattern against every substring of this length.
      required:
      - pattern
      - text
    SemiLocalResponse:
      type: object
      properties:
        algorithm:
          type: string
          description: The engine that ran.
        scores:
          type: array
          description: "One for each query, in order."
          items:
            type: number
        windowScores:
          type: array
          description: "One for each window, from left to right."
          items:
            type: number
      required:
      - algorithm
      - scores
      - windowScores
    Stats:
      type: object
      description: From engines that fill a table; summed over a batch.
      properties:
        cells:
          type: integer
          format: int64
          description: The product of the lengths.
        skippedCells:
          type: integer
          format: int64
          description: The cells that pruning passed over.
      required:
      - cells
      - skippedCells
    SubstitutionCost:
      type: object
      description: The price of one substitution.
      properties:
        cost:
          type: number
          description: "From 0 to 1,000."
        from:
          type: string
          description: A character of the text.
        to:
          type: string
          description: A character of the pattern.
      required:
      - cost
      - from
      - to
    Summary:
      type: object
      description: "If asked for: the totals over the pairs that matched, with each\
        \ text as the reference."
      properties:
        deletions:
          type: integer
          format: int64
          description: How many units only the texts have.
        distance:
          type: number
          description: The sum of the distances.
        edits:
          type: array
          description: "The 100 commonest edits, the commonest first."
          items:
            $ref: "#/components/schemas/CountedEdit"
        errorRate:
          type:
          - number
          - "null"
          format: double
          description: "distance over textLength, in four decimals; null if that is\
            \ 0."
        insertions:
          type: integer
          format: int64
          description: How many units only the patterns have.
        substitutions:
          type: integer
          format: int64
          description: How many units of the texts became others.
        textLength:
          type: integer
          format: int64
          description: "The sum of the texts' lengths, as compared."
        transpositions:
          type: integer
          format: int64
          description: How many pairs of neighbours were swapped.
      required:
      - deletions
      - distance
      - edits
      - insertions
      - substitutions
      - textLength
      - transpositions
    TableInput:
      type: object
      description: "A table: columns with rows, or csv, or corpus."
      properties:
        columns:
          type:
          - array
          - "null"
          description: "The names of the columns, all different."
          items:
            type: string
        corpus:
          type:
          - string
          - "null"
          description: A dictionary from /v1/corpora. One that is no table has the
            one column entry.
        csv:
          type:
          - string
          - "null"
          description: "CSV or TSV with a header, read as a file would be."
        rows:
          type:
          - array
          - "null"
          description: "Up to 1,000,000 rows, with a string, a number or null for\
            \ each column."
          items:
            type: array
            items:
              type:
              - string
              - number
              - "null"
  securitySchemes:
    bearerKey:
      description: Needed only if nearmatch.api-keys is set.
      scheme: bearer
      type: http
