import { html, nothing } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { InputError } from "../../../word/input-error.js";
import type { Handout } from "../../shell/page.js";
import { ElementPicture } from "./element-picture.js";
import { IllustrationPicture } from "./illustration-picture.js";
import { ILLUSTRATIONS } from "./illustrations.js";
import { readPlace } from "./place.js";

export function screenHandout(fields: Fields, core: Core): Handout {
  const { place, problems } = readPlace(fields);
  if (!place || problems.length > 0)
    throw new InputError(problems[0] ?? "The link names no lesson.", { code: "invalid-option" });
  const { title, idea, explanation, example, picture: settings } = place.screen;
  const Picture = settings.show in ILLUSTRATIONS ? IllustrationPicture : ElementPicture;
  const picture = new Picture(() => {});
  picture.show(core, place);
  const body = html`
    <div .innerHTML=${idea}></div>
    ${picture.element}
    <div .innerHTML=${explanation}></div>
    ${example && place.word === undefined ? html`<div .innerHTML=${example}></div>` : nothing}`;
  return { title, body };
}
