import "inverse-lyndon/element";
import { useState } from "react";

export function Figure() {
  const [word, setWord] = useState("aababbaa");
  return (
    <>
      <inverse-lyndon word={word} onChange={(event) => setWord(event.currentTarget.word)} />
      <output>{word}</output>
    </>
  );
}
