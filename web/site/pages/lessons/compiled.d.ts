declare module "compiled:lessons" {
  const lessons: readonly import("./lesson.js").Lesson[];
  export default lessons;
}
