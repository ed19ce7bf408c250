/** The text of dist/inverse-lyndon.js. A page opened by double-click could not fetch it. */
declare module "compiled:script" {
  const text: string;
  export default text;
}
