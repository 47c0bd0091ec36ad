using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>A row or a column for each agent, and the other way for items. Forms and polls are grids too.</summary>
internal sealed class GridLayout
{
    private readonly DataRegion region;
    private readonly GridHeader header;
    private readonly Exclusions exclusions;
    private readonly List<int> candidates;
    private readonly bool isForm;

    private GridLayout(DataRegion region)
    {
        this.region = region;
        header = new(region);
        exclusions = new(region.Source);
        candidates = region.Columns.FindAll(column => Array.IndexOf(header.NameColumns, column) < 0);
        isForm = header.Exists && region.AreResponses && candidates.Exists(column => FormHeadings.IsGridQuestion(header.Own(column)));
    }

    public static IEnumerable<LayoutFit> Fit(DataRegion region)
    {
        string reason = region.IsOwnGrid ? "its corner is Evenhand's own" : "no column names an item in each row";
        return [new(Evidence.None, reason, () => new GridLayout(region).Assign())];
    }

    /// <summary>The grid's claim to columns that another layout has as good a case for.</summary>
    public static LayoutFit Rival(DataRegion region, Evidence evidence, string reading, Remedy remedy) =>
        Fit(region).First() with { Evidence = evidence, Claim = (reading, remedy) };

    private TableRoles Assign()
    {
        bool transposed = IsTransposed();
        InputLimits.CheckSize(region.Source, (transposed ? candidates : header.Body).Count - InputLimits.SpareLines, 0);
        InputLimits.CheckSize(region.Source, 0, (transposed ? header.Body : candidates).Count - InputLimits.SpareLines);
        var body = new GridBody(region, header, exclusions);
        bool isPoll = region.AreResponses || region.Origin is Origin.Framadate or Origin.Rallly || body.HasPollCount || header.IsStacked;
        var lines = new GridLines(region, header, exclusions, transposed) { IsForm = isForm, IsPoll = isPoll && header.Exists };
        lines.Sort(body.Rows, candidates);
        (Axis rows, Axis columns) = (lines.Rows, lines.Columns);
        (Axis agents, Axis items) = transposed ? (columns, rows) : (rows, columns);
        exclusions.RefuseUnmatched();
        RefuseEmpty(agents, columns);
        bool? areRanks = lines.AskedForRanks ? true : RankEvidence.OfGrid(region, agents, items);
        if (!region.IsOwnGrid && !isForm && areRanks != true)
        {
            BareGridDoubts.Note(region, header, rows, columns);
        }

        return new(region, rows, columns)
        {
            Layout = "a grid",
            HeadingRows = header.Rows,
            IsForm = isForm,
            IsPoll = (isPoll && header.Exists) || TimeText.AreTimes(items.Names),
            AreRanks = areRanks,
        };
    }

    private void RefuseEmpty(Axis agents, Axis columns)
    {
        if (agents.Lines.Count == 0)
        {
            string why = agents.IsRows ? "no row of values follows the header" : "no column is a person's";
            throw region.Source.Error($"there is nobody to divide among: {why}");
        }

        if (columns.Lines.Count == 0 && !header.Corner.NamesRows())
        {
            throw region.Source.Error(ReadFaults.NoTable());
        }
    }

    private bool IsTransposed()
    {
        bool? byColumn = region.Asked.With(LineRole.Person).Length > 0 ? false : region.Asked.With(LineRole.Item).Length > 0 ? true : null;
        if ((region.Source.Options.Transpose ?? byColumn) is bool asked)
        {
            return asked;
        }

        if (region.IsOwnGrid || isForm || header.Corner.NamesItems() || (header.Corner.NamesAgents() && header.Corner != Heading.Name))
        {
            return header.Corner.NamesItems() && !isForm;
        }

        if (header is { Exists: true, NameColumns.Length: > 0 } && !region.AreResponses
            && TimeText.AreTimes(header.Body.Select(header.RowName)
                .Where(name => name.Length > 0 && HeadingLookup.Of(name) == Heading.None))
            && !candidates.Exists(column => TimeText.IsTime(CellText.Name(header.Own(column)))))
        {
            region.Source.Note(ReadNotes.TimesDownTheSide(header.RowName(header.Body[0])));
            return true;
        }

        // With no word in the corner, a column of copies or a row of loads shows which way the grid lies.
        Table table = region.Table;
        bool IsFigure(ReadOnlySpan<char> text, Heading heading, bool ofAgents) =>
            GridLines.IsSurelyFigure(text, heading, ofAgents) && !exclusions.Keeps(CellText.Name(text));
        return (header.Exists && candidates.Exists(column => IsFigure(header.Own(column), region.HeadingOf(column), ofAgents: false)))
            || (header.NameColumns is [int names] && header.Body.Exists(row =>
                IsFigure(table[row, names], HeadingLookup.Of(table[row, names]), ofAgents: true)));
    }
}
