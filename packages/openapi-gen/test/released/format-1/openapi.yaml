openapi: 3.2.0
info: { title: Depot, version: "1" }
servers:
  - url: https://{region}.depot.test/v1
    variables: { region: { default: eu } }
security: [{ session: [] }]
paths:
  /parcels:
    get:
      operationId: listParcels
      security: [{ key: [] }]
      parameters:
        - {
            name: ids,
            in: query,
            explode: false,
            schema: { type: array, items: { type: integer } },
          }
        - {
            name: tags,
            in: query,
            style: pipeDelimited,
            explode: false,
            schema: { type: array, items: { type: string } },
          }
        - {
            name: size,
            in: query,
            style: deepObject,
            schema: { type: object, properties: { min: { type: integer } } },
          }
        - {
            name: near,
            in: query,
            content:
              {
                application/json:
                  { schema: { type: object, properties: { x: { type: integer } } } },
              },
          }
        - { name: X-Tenant, in: header, required: true, schema: { type: string } }
        - { name: X-Zones, in: header, schema: { type: array, items: { type: string } } }
        - { name: theme, in: cookie, style: cookie, schema: { type: string } }
      responses:
        200:
          headers: { X-Total: { schema: { type: integer } } }
          content:
            {
              application/json:
                { schema: { type: array, items: { $ref: "#/components/schemas/Parcel" } } },
            }
    post:
      operationId: addParcel
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Parcel" } }
          application/x-www-form-urlencoded:
            { schema: { type: object, properties: { note: { type: string } } } }
      responses:
        201: { content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } } }
        204: { description: Queued }
        409:
          {
            content:
              {
                application/json:
                  {
                    schema:
                      { type: object, required: [other], properties: { other: { type: integer } } },
                  },
              },
          }
  /parcels/{id}/label:
    parameters:
      - { name: id, in: path, required: true, style: matrix, schema: { type: integer } }
    put:
      operationId: putLabel
      security: [{ login: [] }]
      requestBody:
        content:
          multipart/form-data:
            schema:
              {
                type: object,
                properties: { file: { type: string, format: binary }, note: { type: string } },
              }
      responses:
        200: { content: { text/plain: { schema: { type: string } }, application/pdf: {} } }
  /events:
    get:
      operationId: watchEvents
      security: [{ machine: [read] }]
      responses:
        200: { content: { text/event-stream: {} } }
  /log:
    get:
      operationId: readLog
      responses:
        200:
          {
            content:
              {
                application/jsonl:
                  { itemSchema: { type: object, properties: { n: { type: integer } } } },
              },
          }
components:
  securitySchemes:
    session: { type: http, scheme: bearer }
    login: { type: http, scheme: basic }
    key: { type: apiKey, in: query, name: key }
    machine:
      { type: oauth2, flows: { clientCredentials: { tokenUrl: /token, scopes: { read: Read } } } }
  schemas:
    Parcel:
      type: object
      required: [id, sentAt]
      minProperties: 1
      properties:
        id: { type: integer, format: int64, readOnly: true }
        sentAt: { type: string, format: date-time }
        price: { type: string, format: decimal }
        tags: { type: array, uniqueItems: true, items: { type: string } }
