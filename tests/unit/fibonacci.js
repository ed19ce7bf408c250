export function fibonacci(length) {
  let [shorter, word] = ["a", "ab"];
  while (word.length < length) [shorter, word] = [word, word + shorter];
  return word.slice(0, length);
}
