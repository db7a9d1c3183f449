@import java.util.Map
@import org.ringhop.report.Report
@param Report.Section section
@param Map<String, Integer> layers
<section>
<div class="verdict ${section.verdict().tone()}">
    <p>${section.verdict().text()}</p>
    @if(!section.notes().isEmpty())
        <ul>
            @for(String note : section.notes())
                <li>${note}</li>
            @endfor
        </ul>
    @endif
</div>
<dl class="figures">
    @for(Report.Figure figure : section.figures())
        <div><dt>${figure.label()}</dt><dd>${figure.value()} <span>${figure.unit()}</span></dd></div>
    @endfor
</dl>
<div class="plots">
    @for(Report.Plot plot : section.plots())
        <figure class="${plot.shape()}">
            <figcaption><h2>${plot.title()}</h2><button type="button">Save SVG</button></figcaption>
            <div class="chart" role="img" aria-label="${plot.title()}" data-axes="${plot.axes()}" data-layers="${plot.layers().stream().map(layers::get).toList().toString()}"></div>
            <p class="hint">${plot.caption()}</p>
        </figure>
    @endfor
</div>
@for(Report.Grid table : section.tables())
    !{var styles = table.styles();}
    <div class="table">
        <h2>${table.title()}</h2>
        <div class="scroll" tabindex="0">
            <table>
                <thead><tr>@for(int i = 0; i < table.headings().size(); i++)<th scope="col" class="${styles.get(i)}">${table.headings().get(i)}</th>@endfor</tr></thead>
                <tbody>
                    @for(Report.Row row : table.rows())
                        <tr class="${row.tone()}" data-mark="${row.mark()}">@for(int i = 0; i < row.cells().size(); i++)<td class="${styles.get(i)}">${row.cells().get(i)}</td>@endfor</tr>
                    @endfor
                </tbody>
            </table>
        </div>
    </div>
@endfor
</section>
