// The paths are from the project's root, where .ci/page.sh runs the linter.

import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: 2, "prefer-const": 2 } },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];
