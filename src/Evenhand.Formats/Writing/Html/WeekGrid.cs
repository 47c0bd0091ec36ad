using System.Text;
using Evenhand.Formats.Scheduling;
using Evenhand.Formats.Writing.Plain;

namespace Evenhand.Formats.Writing.Html;

/// <summary>A rota as one grid a week: days across, shifts down, names in the cells. In print each week has a page to itself.</summary>
internal static class WeekGrid
{
    public const string Css = """
        .week table { width: 100%; min-width: 40em; border-collapse: collapse; table-layout: fixed; }
        .week :is(th, td) { padding: .4em .5em; border: 1px solid var(--soft); text-align: left; vertical-align: top;
            overflow-wrap: anywhere; }
        .week th { background: #dff2ea; font-size: .92em; }
        .week thead th:first-child { width: 9em; }
        .week td p { margin: 0; }
        .week td p + p { border-top: 1px dotted var(--soft); }
        .week .none { background: #f5f2eb; }
        .week em { color: var(--bad); }
        .week > small { display: none; }
        @page week { size: landscape; margin: 12mm; }
        @media print {
          .week { page: week; break-before: page; break-after: page; line-height: 1.25; }
          .week > small { display: block; float: right; max-width: 50%; overflow: hidden; color: var(--soft); font-size: 11pt;
              text-overflow: ellipsis; white-space: nowrap; }
          .week h2 { margin-top: 0; font-size: 14pt; }
          .week table { min-width: 0; font-size: var(--type); }
          .week :is(th, td) { padding: .25em .4em; }
        }
        """;

    private const int MostWeeks = 106;
    private const double LargestType = 13;
    private const double SmallestType = 5;

    // What a landscape page of A4 or Letter leaves for the table, in points; and a generous width of a letter, in ems.
    private const double PageHeight = 480;
    private const double PageWidth = 720;
    private const double LetterWidth = 0.68;

    /// <summary>The first column, in ems of the table's type: room for "11:00–14:00" on one line.</summary>
    private const double HeadingWidth = 8.3;

    /// <summary>The markup, with all text escaped; null if the items are not shifts that fall into weeks.</summary>
    public static string? Html(Allocation allocation, string caption = "")
    {
        IReadOnlyList<string> items = allocation.Instance.Items;

        // One name is enough to turn most instances away, without reading thousands.
        if (items.Count < 2 || new ShiftName(items[0]).Day is null || ItemSchedule.Of(items) is not { HasWeeks: true } schedule)
        {
            return null;
        }

        IGrouping<int, int>[] weeks =
            [.. Enumerable.Range(0, items.Count).GroupBy(item => schedule.ShiftOf(item)!.Week).OrderBy(week => week.Key)];
        return weeks.Length > MostWeeks ? null : string.Concat(weeks.Select(week => Week(allocation, schedule, week, caption)));
    }

    private static string Week(Allocation allocation, ItemSchedule schedule, IGrouping<int, int> week, string caption)
    {
        int[] days = [.. week.Select(item => schedule.ShiftOf(item)!.Day).Distinct().Order()];
        string[] dayNames = Array.ConvertAll(days, day => schedule.NameOfDay(day, withYear: false));
        List<(string Heading, string[][] Cells)> rows =
        [
            .. from item in week
               let shift = schedule.ShiftOf(item)!
               orderby shift.Start, shift.End, shift.DayPart
               group item by Heading(shift, schedule) into row
               select (row.Key, Array.ConvertAll(days, day => row.Where(item => schedule.ShiftOf(item)!.Day == day)
                   .Select(item => Holders(allocation, item)).ToArray())),
        ];

        string name = schedule.NameOfWeek(week.Key);
        string title = HtmlPage.Text(char.ToUpperInvariant(name[0]) + name[1..]);
        string type = Wording.Fixed(TypeSize([("", Array.ConvertAll(dayNames, day => new[] { day })), .. rows]), "0.#");
        var html = new StringBuilder($"<section class=\"week\" style=\"--type:{type}pt\">");
        html.Append(caption.Length == 0 ? "" : $"<small>{HtmlPage.Text(caption)}</small>").Append("<h2>").Append(title).Append("</h2>\n");
        html.Append("<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"").Append(title).Append("\"><table>\n");
        html.Append("<thead><tr><th scope=\"col\">Shift</th>");
        html.AppendJoin("", dayNames.Select(day => $"<th scope=\"col\">{HtmlPage.Text(day)}</th>")).Append("</tr></thead><tbody>\n");
        foreach ((string heading, string[][] cells) in rows)
        {
            html.Append("<tr><th scope=\"row\">").Append(HtmlPage.Text(heading)).Append("</th>");
            html.AppendJoin("", cells.Select(CellMarkup)).Append("</tr>\n");
        }

        return html.Append("</tbody></table></div></section>\n").ToString();
    }

    private static string CellMarkup(string[] shifts) => shifts.Length == 0 ? "<td class=\"none\"></td>"
        : $"<td>{string.Concat(shifts.Select(names => $"<p>{(names.Length > 0 ? HtmlPage.Text(names) : "<em>Nobody</em>")}</p>"))}</td>";

    private static string Holders(Allocation allocation, int item) =>
        string.Join(", ", allocation.Holders(item).Select(agent => allocation.Instance.Agents[agent]));

    /// <summary>What a shift is called within its day: "8:00–11:00 Bar".</summary>
    public static string Heading(Shift shift, ItemSchedule schedule)
    {
        static string Clock(int minutes) => $"{Wording.Digits(minutes / 60 % 24)}:{Wording.Fixed(minutes % 60, "00")}";
        string hours = shift switch
        {
            { Start: null } or { Start: 0, End: Shift.MinutesOfADay } => "",
            { Start: int start, End: int end } when end - start > Shift.MinutesOfADay =>
                $"{Clock(start)} until {schedule.NameOfDay(shift.Day + (end / Shift.MinutesOfADay), withYear: false)} {Clock(end)}",
            { Start: int start, End: int end } => $"{Clock(start)}–{Clock(end)}",
            { Start: int start } => Clock(start),
        };
        return $"{hours} {shift.Label}".Trim() is { Length: > 0 } heading ? heading : "All day";
    }

    /// <summary>The largest type, in points, in which the week fits its page. A report runs no script, so this is an estimate.</summary>
    private static double TypeSize(List<(string Heading, string[][] Cells)> rows)
    {
        double Height(double type)
        {
            double columnWidth = (PageWidth - (HeadingWidth * type)) / rows[0].Cells.Length;
            static int Lines(string text, double ems) =>
                Math.Max(1, TerminalText.Wrap(text, Math.Max(1, (int)((ems - 0.8) / LetterWidth))).Count);
            int Tallest((string Heading, string[][] Cells) row) =>
                Math.Max(Lines(row.Heading, HeadingWidth), row.Cells.Max(cell => cell.Sum(names => Lines(names, columnWidth / type))));
            return rows.Sum(row => (((1.25 * Tallest(row)) + 0.5) * type) + 1);
        }

        double size = LargestType;
        while (size > SmallestType && Height(size) > PageHeight)
        {
            size -= 0.5;
        }

        return size;
    }
}
