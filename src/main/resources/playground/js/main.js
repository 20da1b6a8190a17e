import { required } from "./dom.js";
import { KeyPrompt } from "./page/key-prompt.js";
import { navigate } from "./page/navigation.js";
import { Workbench } from "./page/workbench.js";
import { compareView } from "./views/compare.js";
import { lookupView } from "./views/lookup.js";
import { nearDuplicatesView } from "./views/near-duplicates.js";
import { passagesView } from "./views/passages.js";
import { searchView } from "./views/search.js";
import { tablesView } from "./views/tables.js";

const keyPrompt = new KeyPrompt(() => {
  for (const bench of benches) {
    bench.retry();
  }
});
const benches = [compareView(), searchView(), lookupView(), tablesView(), nearDuplicatesView(), passagesView()].map(
  (view) => new Workbench(view, keyPrompt),
);

required("main").append(keyPrompt.root, ...benches.map((bench) => bench.root));
navigate(required("nav"), benches);
