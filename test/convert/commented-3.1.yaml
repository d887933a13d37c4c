# The shop
openapi: "3.1.0" # old
info: { title: Shop, version: "1" }
servers: # production
  - url: https://api.example.com/v1 # until v2

paths:
  /pets:
    post:
      parameters:
        # a dry run
        - name: dry
          in: query
          # never a string
          schema:
            type: array # really
            items: { type: 'number', maximum: 1.50 }
          style: pipeDelimited # legacy
          explode: false
          example: [1]
        - { name: q, in: query, schema: { type: "string", enum: ['a', b] } }
      # the new pet
      requestBody:
        description: >-
          A pet
          to add.
        content:
          application/json:
            schema: # inline for now
              type: object # always
              properties:
                # shown on the tag
                name: { type: [ string, "null" ] }
      responses:
        404: { description: No, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } }, application/xml: { schema: { $ref: "#/components/schemas/Pet" } } } }
        200:
          description: OK
          # what comes back
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pet' # the same
              # from staging
              example:
                name: "Rex" # good dog
            application/xml:
              schema:
                $ref: '#/components/schemas/Pet' # the same
    put:
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - photo
              properties:
                # at most 1 MB
                photo:
                  type: string # any kind
                  contentMediaType: application/octet-stream
            encoding:
              photo:
                contentType: application/octet-stream
      responses:
        default: { $ref: "#/components/responses/Error" }

# ---- Models ----

# all of them
components:
  schemas:
    # The pet
    Pet:
      type: object
      description: |
        Two
        lines
      examples:
        - # ids come from the ledger
          id: 7 # never 0
          state: "open"
      properties:
        age:
          type: # years
            - integer
            # unknown for strays
            - "null" # see the ledger
          # must be real
          examples:
            - 3 # checked
        owner:
          anyOf:
            - $ref: '#/components/schemas/Pet'
            - type: "null" # strays
  responses:
    Error:
      description: Bad # short
  securitySchemes:
    auth:
      type: oauth2
      flows: # PKCE
        authorizationCode:
          authorizationUrl: https://a.example.com # sso
          tokenUrl: https://a.example.com/t
          scopes:
            read: "Read" # all
