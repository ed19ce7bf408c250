import { load } from "inverse-lyndon";
import "inverse-lyndon/element";

const element = document.querySelector("inverse-lyndon");
element.addEventListener("change", async () => {
  const lyndon = await load();
  document.querySelector("output").value = [...lyndon.icfl(element.word)].join(" · ");
});
