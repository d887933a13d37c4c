overlay: 1.1.0
info:
  title: Public wording
  version: 1.0.0
actions:
  - target: $.info
    update:
      title: Parcel tracking
      description: Follow a parcel from our depot to its door.
