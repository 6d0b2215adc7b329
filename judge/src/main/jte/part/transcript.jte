@import judge.model.Transcript
@param Transcript transcript
<figure class="excerpt dialogue">
<figcaption>The dialogue: <kbd>typed input</kbd>, <span class="prompt">prompts</span> and results</figcaption>
<pre>
<samp>@for(var part : transcript.parts())@if(part.kind() == Transcript.Kind.TYPED)<kbd>${part.text()}</kbd>@else<span class="${part.kind() == Transcript.Kind.PROMPT ? "prompt" : null}">${part.text()}</span>@endif@endfor</samp></pre>
@if(!transcript.whole())
<p class="remark">Only the start is shown.</p>
@elseif(transcript.parts().isEmpty())
<p class="remark">Nothing</p>
@endif
</figure>
