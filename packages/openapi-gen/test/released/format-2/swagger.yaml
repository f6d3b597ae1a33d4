# Only Swagger 2.0 can spell a list of lists. The missing version is a fault for `lint` to find.
swagger: "2.0"
info: { title: Old depot }
host: old.depot.test
schemes: [https]
produces: [application/json]
paths:
  /shelves/{row?}:
    get:
      operationId: findShelf
      parameters:
        - { name: row, in: path, required: true, type: integer }
        - name: cells
          in: query
          type: array
          collectionFormat: pipes
          items: { type: array, items: { type: integer } }
      responses:
        "200": { description: Its name, schema: { type: string, minLength: 2 } }
  "{shelf_href}photo/":
    put:
      operationId: setPhoto
      consumes: [application/octet-stream]
      parameters:
        - { name: shelf_href, in: path, required: true, type: string }
        - { name: photo, in: body, schema: { type: string, format: binary } }
      responses:
        "204": { description: Set }
