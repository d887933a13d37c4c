import { defineObject } from '../core/builder.js';
import { one, text } from '../core/fields.js';
import type { KIND } from '../core/types.js';

/** Who to ask about the API. */
export class Contact extends defineObject('Contact', {
  /** The person or organisation. */
  name: text,
  /** A page with contact details. */
  url: text,
  /** An email address. */
  email: text,
}) {
  declare readonly [KIND]: 'Contact';
}

/** The licence of the API. */
export class License extends defineObject('License', {
  /** The name of the licence. Required. */
  name: text,
  /** An SPDX expression such as `MIT`, in place of `url`. From 3.1. */
  identifier: text,
  /** Where its text is. */
  url: text,
}) {
  declare readonly [KIND]: 'License';
}

/** What the API is. */
export class Info extends defineObject('Info', {
  /** The name of the API. Required. */
  title: text,
  /** One line about it. From 3.1. */
  summary: text,
  /** An introduction, in Markdown. */
  description: text,
  /** The URL of the terms of service. */
  termsOfService: text,
  /** Who to ask. */
  contact: one<Contact>('Contact'),
  /** The licence. */
  license: one<License>('License'),
  /** The version of this document, not of OpenAPI. Required. */
  version: text,
}) {
  declare readonly [KIND]: 'Info';
}

/** A link to more documentation. */
export class ExternalDocs extends defineObject('ExternalDocs', {
  /** What is found there, in Markdown. */
  description: text,
  /** Where it is. Required. */
  url: text,
}) {
  declare readonly [KIND]: 'ExternalDocs';
}
