overlay: 1.1.0
info: { title: Fixes, version: "1" }
actions:
  - target: $.components.schemas.Parcel.properties
    update: { weight: { type: number }, returnedAt: {} }
  - target: $.components.schemas.Parcel.properties.returnedAt
    copy: $.components.schemas.Parcel.properties.sentAt
  - target: $.components.schemas.Parcel.required[?@ == 'size']
    remove: true
