openapi: 3.1.0
info: { title: Depot, version: "2" }
servers: [{ url: "https://depot.test/v2" }]
security: [{ session: [] }]
paths:
  /parcels:
    post:
      operationId: addParcel
      tags: [parcels]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } }
      responses:
        "201":
          description: Added
          headers: { Location: { required: true, schema: { type: string } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } }
        "409": { description: Added before }
  /parcels/{id}:
    get:
      operationId: getParcel
      tags: [parcels]
      security: [{ key: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer, format: int64 } }
      responses:
        "200":
          description: Found
          content: { application/json: { schema: { $ref: "#/components/schemas/Parcel" } } }
  /delivery:
    put:
      operationId: planDelivery
      tags: [deliveries]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Delivery" } } }
      responses:
        "200":
          description: Planned
          content: { application/json: { schema: { $ref: "#/components/schemas/Delivery" } } }
  /rules:
    get:
      operationId: getRules
      tags: [rules]
      responses:
        "200":
          description: The rules
          content: { application/json: { schema: { $ref: "#/components/schemas/Rules" } } }
components:
  securitySchemes:
    session: { type: http, scheme: bearer }
    key: { type: apiKey, in: header, name: X-Key }
  schemas:
    Parcel:
      type: object
      description: A thing to deliver.
      required: [id, size]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        size: { type: string, enum: [small, large] }
        sentAt: { type: string, format: date-time }
        contact: { type: string, format: email, examples: [ann@depot.test] }
        pin: { type: string, writeOnly: true }
    Delivery:
      type: object
      required: [place]
      properties:
        place:
          oneOf: [{ $ref: "#/components/schemas/Locker" }, { $ref: "#/components/schemas/Door" }]
          discriminator: { propertyName: kind }
        window:
          anyOf:
            - {
                type: object,
                required: [from],
                properties: { from: { type: string, format: date-time } },
              }
            - {
                type: object,
                required: [until],
                properties: { until: { type: string, format: date-time } },
              }
        repeat:
          type: object
          properties: { weekly: { type: boolean } }
          if: { required: [weekly], properties: { weekly: { const: true } } }
          then: { required: [ends], properties: { ends: { type: string, format: date-time } } }
        label:
          type: object
          properties: { text: { type: string }, font: { type: string } }
          dependentRequired: { font: [text] }
        speed: { type: string, enum: [slow, fast] }
        receipt:
          type: object
          readOnly: true
          properties: { signedAt: { type: string, format: date-time } }
    Place:
      type: object
      required: [kind]
      properties:
        kind: { type: string, enum: [Locker, Door] }
        code: { type: string, writeOnly: true }
    Locker:
      allOf:
        - $ref: "#/components/schemas/Place"
        - { required: [box], properties: { box: { type: integer, format: int64 } } }
    Door:
      allOf:
        - $ref: "#/components/schemas/Place"
        - { required: [street], properties: { street: { type: string } } }
    Rules:
      type: object
      properties:
        handling: { type: integer, enum: [1, 2, 4], x-enumFlags: true }
        limit:
          type: object
          anyOf:
            - { required: [kg], properties: { kg: { type: number } } }
            - { required: [cm], properties: { cm: { type: number } } }
          unevaluatedProperties: false
        route:
          type: array
          anyOf:
            [
              { prefixItems: [{ type: string }] },
              { prefixItems: [{ type: integer }, { type: integer }] },
            ]
          unevaluatedItems: false
        zones: { type: array, uniqueItems: true, contains: { const: home } }
        origin: { const: [0, 0] }
        carrier: { type: string, not: { const: none } }
        fees:
          type: object
          maxProperties: 2
          propertyNames: { maxLength: 5 }
          patternProperties: { "^x-": { type: integer } }
          dependentRequired: { tax: [net] }
          dependentSchemas: { tip: { required: [net] } }
        odd:
          type: object
          properties: { __proto__: { type: integer }, name: { type: string } }
