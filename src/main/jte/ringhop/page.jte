@import java.util.Map
@import org.ringhop.report.Report
@param Report report
@param Report.Origin origin
@param Map<String, Integer> layers
@param String data
@param String style
@param String script
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
<link rel="icon" href="data:,">
<title>${report.title()} · Ringhop</title>
$unsafe{"<style>" + style + "</style>"}
</head>
<body>
<header>
    <p class="kind">Ringhop · ${report.kind()}</p>
    <h1>${report.title()}</h1>
</header>
<main>
    <noscript><p>The charts need JavaScript. The figures and tables do not.</p></noscript>
    @template.ringhop.section(section = report.main(), layers = layers)
    @if(!report.choices().isEmpty())
        <label class="chooser">Shown below
            <select id="choice">
                @for(Report.Section choice : report.choices())
                    <option>${choice.name()}</option>
                @endfor
            </select>
        </label>
        <div id="chosen"></div>
        @for(Report.Section choice : report.choices())
            <template>
                @template.ringhop.section(section = choice, layers = layers)
            </template>
        @endfor
    @endif
</main>
<footer>
    <h2>Made from</h2>
    <p>${origin.version()}: <code>${origin.command()}</code></p>
    @for(Report.Input input : origin.inputs())
        @if(input.text().isEmpty())
            <p><code>${input.name()}</code> ${input.summary()}</p>
        @else
            <details open>
                <summary><code>${input.name()}</code> ${input.summary()}</summary>
                <pre>${input.text()}</pre>
            </details>
        @endif
    @endfor
    <p class="hint">RS is Saturn's radius, 60,268 km. In a chart, Ctrl and the wheel zoom, dragging pans, and a double click resets. Hovering a row marks it in the charts, and a click keeps the mark.</p>
</footer>
$unsafe{"<script id=\"layers\" type=\"application/json\">" + data + "</script>"}
$unsafe{"<script>" + script + "</script>"}
</body>
</html>
