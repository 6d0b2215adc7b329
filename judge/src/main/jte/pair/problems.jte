@import judge.similarity.Resemblances
@param Resemblances.Shown shown
!{int number = 0;}
@for(var sides : shown.problems())
<section class="card">
<h2>${sides.title()} <span class="quiet">similarity ${sides.score().toPlainString()}</span></h2>
@template.pair.sides(shown.pair(), sides, "p" + ++number)
</section>
@endfor
