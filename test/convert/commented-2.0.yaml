# The shop
swagger: "2.0" # old
info: { title: Shop, version: "1" }
host: api.example.com # production
basePath: /v1 # until v2
schemes: [https]
consumes: [application/json]
produces: [application/json, application/xml]

paths:
  /pets:
    post:
      parameters:
        # the new pet
        - name: pet
          in: body
          description: >-
            A pet
            to add.
          schema: # inline for now
            type: object # always
            properties:
              # shown on the tag
              name: { type: "string", x-nullable: true }
        # a dry run
        - name: dry
          in: query
          # never a string
          type: array # really
          items: { type: 'number', maximum: 1.50 }
          collectionFormat: pipes # legacy
          x-example: [1]
        - { name: q, in: query, type: "string", enum: ['a', b] }
      responses:
        404: { description: No, schema: { $ref: "#/definitions/Pet" } }
        200:
          description: OK
          # what comes back
          schema:
            $ref: '#/definitions/Pet' # the same
          examples:
            # from staging
            application/json:
              name: "Rex" # good dog
    put:
      consumes: [multipart/form-data]
      parameters:
        # at most 1 MB
        - name: photo
          in: formData
          type: file # any kind
          required: true
      responses:
        default: { $ref: "#/responses/Error" }

# ---- Models ----

# all of them
definitions:
  # The pet
  Pet:
    type: object
    description: |
      Two
      lines
    example:
      # ids come from the ledger
      id: 7 # never 0
      state: "open"
    properties:
      age:
        type: integer # years
        # unknown for strays
        x-nullable: true # see the ledger
        # must be real
        example: 3 # checked
      owner:
        $ref: '#/definitions/Pet'
        x-nullable: true # strays

responses:
  Error:
    description: Bad # short
securityDefinitions:
  auth:
    type: oauth2
    flow: accessCode # PKCE
    authorizationUrl: https://a.example.com # sso
    tokenUrl: https://a.example.com/t
    scopes:
      read: "Read" # all
