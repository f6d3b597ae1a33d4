overlay: 1.1.0
info:
  title: What traffic shows that the description does not
  version: '1'
actions:
  - target: $.components.schemas.Parcel.properties.size
    description: Was `bulky` in 1 response of GET /parcels/{id}, so the enum gains it.
    update:
      enum:
        - bulky
  - target: $.components.schemas.Parcel.properties.sentAt.type
    description: Was null in 1 response of GET /parcels/{id}, so it is nullable.
    remove: true
  - target: $.components.schemas.Parcel.properties.sentAt
    description: Was null in 1 response of GET /parcels/{id}, so it is nullable.
    update:
      type:
        - string
        - 'null'
