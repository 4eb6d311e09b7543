// The build reads a file of these kinds as its text.

declare module "*.plog" {
  const text: string;
  export default text;
}

declare module "*.tex" {
  const text: string;
  export default text;
}

declare module "*.md" {
  const text: string;
  export default text;
}

declare module "*.html" {
  const text: string;
  export default text;
}
