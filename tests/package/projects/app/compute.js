import { InputError, load } from "inverse-lyndon";
import "inverse-lyndon/element";
import { figure } from "inverse-lyndon/figure";

const lyndon = await load();
const refusal = await figure({ word: "ab", alphabet: "a" }, "svg").catch((error) => error);
console.log(
  JSON.stringify({
    array: [...lyndon.inverseLyndonArray("aababbaa")],
    factors: [...lyndon.icfl("aababbaa")],
    svg: await figure({ word: "aababbaa" }, "svg"),
    isInputError: refusal instanceof InputError,
  }),
);
