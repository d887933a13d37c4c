# Further cases of the kinds in example-verdicts.yaml, in the same format (model-labelled).
# `valid: unchecked` means that no verdict is possible.
- name: read-only flag behind a reference, in another part of an allOf
  version: "3.0"
  in: request
  schemas:
    {
      Id: { type: string, readOnly: true },
      Base: { properties: { id: { $ref: "#/components/schemas/Id" } } },
    }
  schema: { allOf: [{ $ref: "#/components/schemas/Base" }, { required: [id] }] }
  example: {}
  valid: true
- name: read-only flag and required meet two levels down
  version: "3.1"
  in: request
  schema:
    allOf:
      - properties: { lines: { items: { properties: { id: { readOnly: true } } } } }
      - properties: { lines: { items: { required: [id] } } }
  example: { lines: [{}] }
  valid: true
- name: a flag in one alternative excuses nothing in another
  version: "3.1"
  in: request
  schema: { anyOf: [{ properties: { id: { readOnly: true } }, required: [id, a] }, { required: [id] }] }
  example: {}
  valid: false
- name: an excuse does not make a oneOf ambiguous
  version: "3.1"
  in: request
  schema: { oneOf: [{ properties: { id: { readOnly: true } }, required: [id] }, { required: [name] }] }
  example: { name: a }
  valid: true
- name: required under not is a question
  version: "3.1"
  in: request
  schema: { properties: { id: { readOnly: true } }, not: { required: [id] } }
  example: {}
  valid: true
- name: write-only field is still required in a request
  version: "3.1"
  in: request
  schema: { required: [pin], properties: { pin: { writeOnly: true } } }
  example: {}
  valid: false
- name: a flag beside a reference is ignored in 3.0
  version: "3.0"
  in: request
  schemas: { Id: { type: string } }
  schema: { required: [id], properties: { id: { $ref: "#/components/schemas/Id", readOnly: true } } }
  example: {}
  valid: false
- name: a discriminator does not rescue an ambiguous oneOf
  version: "3.0"
  schemas: { A: { type: object }, B: { type: object } }
  schema:
    {
      oneOf: [{ $ref: "#/components/schemas/A" }, { $ref: "#/components/schemas/B" }],
      discriminator: { propertyName: kind },
    }
  example: { kind: A }
  valid: false
- name: an unknown discriminator value does not fail a fitting branch
  warns: suspect-example
  version: "3.0"
  schemas: { A: { required: [a] }, B: { required: [b] } }
  schema:
    {
      oneOf: [{ $ref: "#/components/schemas/A" }, { $ref: "#/components/schemas/B" }],
      discriminator: { propertyName: kind },
    }
  example: { kind: C, a: 1 }
  valid: true
- {
    name: nullable does not widen an enum,
    version: "3.0",
    schema: { type: string, nullable: true, enum: [a] },
    example: null,
    valid: false,
  }
- {
    name: an inherited name is not a property,
    version: "3.1",
    schema: { required: [constructor] },
    example: {},
    valid: false,
  }
- {
    name: an inherited name is not checked,
    version: "3.1",
    schema: { properties: { toString: { type: string } } },
    example: {},
    valid: true,
  }
- {
    name: an inherited name is not declared,
    version: "3.1",
    schema: { properties: {}, additionalProperties: false },
    example: { valueOf: 1 },
    valid: false,
  }
- {
    name: values with inherited names compare,
    version: "3.1",
    schema: { enum: [{ valueOf: 1, constructor: {} }] },
    example: { valueOf: 1, constructor: {} },
    valid: true,
  }
- { name: a tiny multiple, version: "3.1", schema: { multipleOf: 1e-8 }, example: 0.00000057, valid: true }
- {
    name: a huge number is no multiple by rounding,
    version: "3.1",
    schema: { multipleOf: 3 },
    example: 1e21,
    valid: false,
  }
- {
    name: boolean exclusive maximum,
    version: "3.0",
    schema: { maximum: 5, exclusiveMaximum: true },
    example: 5,
    valid: false,
  }
- {
    name: boolean exclusive maximum that is false,
    version: "3.0",
    schema: { maximum: 5, exclusiveMaximum: false },
    example: 5,
    valid: true,
  }
- {
    name: loose escape in patternProperties,
    version: "3.1",
    schema: { patternProperties: { '^a\_': { type: integer } } },
    example: { a_b: x },
    valid: false,
  }
- { name: length counts characters, version: "3.1", schema: { maxLength: 1 }, example: 😀, valid: true }
- {
    name: a string format says nothing of numbers,
    version: "3.1",
    schema: { format: date },
    example: 5,
    valid: true,
  }
- {
    name: a number format says nothing of strings,
    version: "3.0",
    schema: { type: string, format: int64 },
    example: "12",
    valid: true,
  }
- {
    name: a day that does not exist,
    version: "3.0",
    schema: { format: date },
    example: "2023-02-29",
    valid: false,
  }
- {
    name: base64 with an empty line is still checked,
    version: "3.0",
    schema: { format: byte },
    example: "no base64!\n\n",
    valid: false,
  }
- {
    name: a format named like an inherited property,
    version: "3.0",
    schema: { format: constructor },
    example: x,
    valid: true,
  }
- {
    name: plain text is its own value,
    version: "3.0",
    mediaType: text/plain,
    schema: { type: string, maxLength: 2 },
    example: long,
    valid: false,
  }
- {
    name: CSV given as text,
    version: "3.0",
    mediaType: text/csv,
    schema: { type: array, items: {} },
    example: "a,b",
    valid: unchecked,
  }
- {
    name: XML given as data,
    version: "3.0",
    mediaType: application/xml,
    schema: { required: [a] },
    example: {},
    valid: false,
  }
- {
    name: JSON text for a JSON media type,
    version: "3.0",
    mediaType: application/hal+json; v=2,
    schema: { type: object },
    example: "{}",
    valid: false,
  }
- {
    name: a pattern that will not compile,
    version: "3.0",
    schema: { pattern: "(?i)a++" },
    example: a,
    valid: unchecked,
  }
- {
    name: an unknown branch is not a failed one,
    version: "3.1",
    schema: { anyOf: [{ type: integer }, { pattern: "(" }] },
    example: a,
    valid: unchecked,
  }
- {
    name: an unknown branch does not matter beside a valid one,
    version: "3.1",
    schema: { anyOf: [{ type: string }, { pattern: "(" }] },
    example: a,
    valid: true,
  }
- {
    name: unknown stays unknown under not,
    version: "3.1",
    schema: { not: { $ref: "https://example.com/a.json" } },
    example: a,
    valid: unchecked,
  }
- {
    name: a violation counts beside an unchecked part,
    version: "3.1",
    schema: { maxLength: 0, pattern: "(" },
    example: a,
    valid: false,
  }
- name: references by id and anchor
  version: "3.1"
  schemas: { Units: { $id: "https://example.com/units", $defs: { weight: { $anchor: kg, type: number } } } }
  schema: { $ref: "https://example.com/units#kg" }
  example: heavy
  valid: false
- name: a dynamic reference takes the outermost anchor
  version: "3.1"
  schemas:
    List:
      {
        $id: "https://example.com/list",
        items: { $dynamicRef: "#item" },
        $defs: { item: { $dynamicAnchor: item } },
      }
    Names:
      {
        $id: "https://example.com/names",
        $ref: list,
        $defs: { item: { $dynamicAnchor: item, type: string } },
      }
  schema: { $ref: "#/components/schemas/Names" }
  example: [1]
  valid: false
- name: unevaluated properties see through references
  version: "3.1"
  schemas: { Base: { properties: { a: {} } } }
  schema: { $ref: "#/components/schemas/Base", properties: { b: {} }, unevaluatedProperties: false }
  example: { a: 1, b: 2 }
  valid: true
- {
    name: a Unicode class beside a loose escape,
    version: "3.0",
    schema: { pattern: '^\p{L}+\_[0-9]$' },
    example: Zoë_1,
    valid: true,
  }
- {
    name: a Java class is not literal text,
    version: "3.0",
    schema: { pattern: '^\p{Print}+$' },
    example: abc,
    valid: unchecked,
  }
- {
    name: a Ruby anchor is not literal text,
    version: "3.0",
    schema: { pattern: '\A[a-z]+\z' },
    example: abc,
    valid: unchecked,
  }
- {
    name: a POSIX class is not literal text,
    version: "3.0",
    schema: { pattern: "^[[:alpha:]]+$" },
    example: abc,
    valid: unchecked,
  }
- name: a parent that lists the children which extend it
  version: "3.0"
  schemas:
    Pet: { oneOf: [{ $ref: "#/components/schemas/Cat" }] }
    Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }, { required: [lives] }] }
  schema: { $ref: "#/components/schemas/Pet" }
  example: { lives: 9 }
  valid: true
