// Sets a statement's formulas. Only the parts of MathJax that can neither link nor style are in the jar.

const EXTENSIONS = ["ams", "boldsymbol", "color", "noundefined", "textmacros"];

function setFormulas() {
  for (const formula of document.querySelectorAll(".statement .formula")) {
    const source = formula.textContent;
    const drawing = MathJax.tex2svg(source, { display: formula.classList.contains("displayed") });
    if (!drawing.querySelector("[data-mjx-error]")) {
      formula.setAttribute("role", "img");
      formula.setAttribute("aria-label", source);
      formula.replaceChildren(drawing.querySelector("svg"));
    }
  }
}

window.MathJax = {
  loader: {
    paths: { mathjax: "/assets/mathjax" },
    load: ["input/tex-base", ...EXTENSIONS.map((name) => `[tex]/${name}`), "output/svg"],
  },
  tex: { packages: ["base", ...EXTENSIONS] },
  svg: { fontCache: "none" },
  startup: { typeset: false, pageReady: setFormulas },
};
const script = document.createElement("script");
script.src = "/assets/mathjax/startup.js";
document.head.append(script);
