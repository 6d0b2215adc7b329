// Turns the form's text area into an editor. Without it the form works just the same.

const MODES = { java: "text/x-java", c: "text/x-csrc", cpp: "text/x-c++src", pascal: "text/x-pascal", python3: "python" };
const form = document.getElementById("submit");
const { code, language } = form.elements;
const files = form.elements["sub_file[]"];

// A reload keeps what was typed. The tab forgets it when it is closed, or at the next login.
const draftKey = `draft ${form.dataset.account} ${location.pathname} ${new URLSearchParams(location.search).get("from")}`;
const draft = JSON.parse(sessionStorage.getItem(draftKey));
if (draft) {
  code.value = draft.code;
  language.value = draft.language;
}
const keepDraft = () => sessionStorage.setItem(draftKey, JSON.stringify({ code: code.value, language: language.value }));

const editor = CodeMirror.fromTextArea(code, {
  mode: MODES[language.value] ?? "",
  lineNumbers: true,
  matchBrackets: true,
  indentUnit: 4,
  screenReaderLabel: "Your code",
});
const indenting = {
  Tab: () => editor.execCommand(editor.somethingSelected() ? "indentMore" : "insertSoftTab"),
  "Shift-Tab": "indentLess",
  Esc: () => editor.setOption("extraKeys", leaving),
};
const leaving = { Tab: false, "Shift-Tab": false };

// Tab passes through until something is typed or clicked, and again after Escape.
editor.setOption("extraKeys", leaving);
editor.on("blur", () => editor.setOption("extraKeys", leaving));
editor.on("mousedown", () => editor.setOption("extraKeys", indenting));
editor.on("change", () => {
  editor.setOption("extraKeys", indenting);
  editor.save();
  files.value = "";
  keepDraft();
});
language.addEventListener("change", keepDraft);
language.addEventListener("change", () => editor.setOption("mode", MODES[language.value] ?? ""));

// Files and pasted code exclude each other; whichever came last is sent.
function showChoice() {
  code.disabled = files.files.length > 0;
  editor.getWrapperElement().classList.toggle("unused", code.disabled);
  document.getElementById("files-chosen").hidden = !code.disabled || !code.value.trim();
}
files.addEventListener("change", showChoice);
editor.on("change", showChoice);
addEventListener("pageshow", () => {
  if (code.value !== editor.getValue()) editor.setValue(code.value);
  showChoice();
});
document.getElementById("editor-keys").hidden = false;
