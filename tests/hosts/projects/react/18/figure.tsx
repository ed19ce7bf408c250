import "inverse-lyndon/element";
import type { InverseLyndonElement } from "inverse-lyndon/element";
import { useEffect, useRef, useState } from "react";

export function Figure() {
  const [word, setWord] = useState("aababbaa");
  const ref = useRef<InverseLyndonElement>(null);
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const follow = () => setWord(element.word);
    element.addEventListener("change", follow);
    return () => element.removeEventListener("change", follow);
  }, []);
  return (
    <>
      <inverse-lyndon ref={ref} word={word} loop={false} />
      <output>{word}</output>
    </>
  );
}
