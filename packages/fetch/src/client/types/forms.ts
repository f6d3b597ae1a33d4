import type { PartOf, With } from './route.ts'

type AnyFile = Blob | ArrayBuffer | ArrayBufferView

type FileFor<Url> = Url extends readonly unknown[] ? readonly (Url[number] | AnyFile)[] : AnyFile

/** A multipart body in which bytes may stand for a Blob, and a file for each of `UrlFields`. */
type WithFiles<Body, UrlFields = never> = Body extends Blob
  ? AnyFile
  : Body extends Date | AnyFile
    ? Body
    : Body extends object
      ? {
          [Key in keyof Body]: Key extends UrlFields
            ? Body[Key] | FileFor<Body[Key]>
            : WithFiles<Body[Key]>
        }
      : Body

type BodiesOf<Types> = Types extends { bodies: infer Bodies }
  ? Bodies
  : Types extends { mediaType: infer MediaType extends string }
    ? Record<MediaType, PartOf<Types, 'body'>>
    : unknown

type FormBodies<Bodies, UrlFields> = {
  [MediaType in keyof Bodies as MediaType extends FormType
    ? MediaType
    : never]: MediaType extends `multipart/${string}`
    ? WithFiles<NonNullable<Bodies[MediaType]>, UrlFields> | FormData
    : URLSearchParams
}

/** The media types of forms. */
export type FormType = `multipart/${string}` | `application/x-www-form-urlencoded${string}`

/** By media type, what a call may give as a form beside the body that the route describes. */
export type FormsOf<Types> = FormBodies<BodiesOf<Types>, PartOf<Types, 'urlFields', never>>

/** The route with those forms as its body. A form needs no `contentType`: its kind chooses one. */
export type WithForms<Types> = With<
  Types,
  { body: FormsOf<Types>[keyof FormsOf<Types>]; bodies: FormsOf<Types> }
>
