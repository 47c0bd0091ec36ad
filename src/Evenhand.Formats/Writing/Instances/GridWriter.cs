using System.Numerics;
using Evenhand.Formats.Reading.Building;
using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Writing.Instances;

/// <summary>Writes an instance as a CSV grid that <see cref="GridReader"/> reads back exactly.</summary>
internal sealed class GridWriter(Instance instance, TextWriter output)
{
    private const int MostDecimals = 6;

    private readonly Constraints constraints = instance.Constraints;
    private readonly int[] agents = [.. Enumerable.Range(0, instance.Agents.Count)];
    private readonly int[] items = [.. Enumerable.Range(0, instance.Items.Count)];

    public void Write()
    {
        // A conflict stands in the place of its value.
        List<ConstraintField> used = [.. ConstraintCatalog.All.Where(kind => kind.Role != LineRole.Conflicts && kind.IsUsedBy(instance))];
        (string Heading, Func<int, string> Cell)[] columns =
            [.. used.Where(kind => kind.IsOfAgents).SelectMany(LinesOf), .. instance.AgentAttributes.Select(LineOf)];
        WriteRow(DataRegion.OwnCorner, item => Name(instance.Items[item]), columns.Select(column => column.Heading));
        foreach (int agent in agents)
        {
            WriteRow(
                Name(instance.Agents[agent]),
                item => constraints.HasConflict(agent, item) ? "conflict" : Number(instance.Value(agent, item)),
                columns.Select(column => column.Cell(agent)));
        }

        foreach ((string heading, Func<int, string> cell) in
            used.Where(kind => !kind.IsOfAgents).SelectMany(LinesOf).Concat(instance.ItemAttributes.Select(LineOf)))
        {
            WriteRow(heading, cell, columns.Select(_ => ""));
        }

        // Negative values alone need no mark here, since a reader that does not know them refuses them.
        int version = ConstraintCatalog.VersionFor(instance);
        if (version > 2 || used.Exists(kind => kind.Since > 1))
        {
            string mark = $"{DataRegion.VersionMark}{version}";
            WriteRow(
                DataRegion.VersionHeading,
                item => item == 0 ? mark : "",
                columns.Select((_, place) => place + items.Length == 0 ? mark : ""));
        }
    }

    private static (string Heading, Func<int, string> Cell) LineOf(AttributeColumn attribute) => (
        CsvText.Field($"{DataRegion.AttributeHeading}{attribute.Name})"),
        owner => attribute[owner] is { Length: > 0 } text ? CsvText.Field(text, guard: text != CellText.Name(text)) : "");

    /// <summary>An apostrophe also keeps a name from being tidied, or taken for a heading.</summary>
    private static string Name(string name, bool guard = false) =>
        CsvText.Field(
            name,
            guard || name is [] or ['–' or '`' or '#', ..] || name != CellText.Name(name) || IsHeading(name));

    private static bool IsHeading(string name) => HeadingLookup.Of(name) != Heading.None
        || name.StartsWith(DataRegion.AttributeHeading, StringComparison.Ordinal)
        || ConstraintHeadings.ApartFromItems(name, ofAgents: true) is not null
        || ConstraintHeadings.ApartFromItems(name, ofAgents: false) is not null;

    /// <summary>
    /// A decimal where that is exact, since a spreadsheet turns 3/2 into a date. Never three decimals, which could be thousands.
    /// </summary>
    private static string Number(Rational number)
    {
        if (number.IsInteger || !(BigInteger.Pow(10, MostDecimals) % number.Denominator).IsZero)
        {
            return number.ToString();
        }

        string text = number.ToDisplayString();
        return text.Length - text.IndexOf('.') == 4 ? text + "0" : text;
    }

    /// <summary>The rows or columns of a constraint, each with its cell for an item or an agent.</summary>
    private IEnumerable<(string Heading, Func<int, string> Cell)> LinesOf(ConstraintField kind) => kind switch
    {
        FigureField figures => [(kind.Title, CellsOf(figures))],
        ItemListField lists => LinesOfNames(lists),
        ItemGroupsField groups => constraints.Groups.Select(group => (CsvText.Field(groups.HeadingFor(group)), CellsOf(group))),
        _ => throw new ArgumentException($"No grid holds {kind.Key}.", nameof(kind)),
    };

    private static Func<int, string> CellsOf(ItemGroup group)
    {
        HashSet<int> members = [.. group.Items];
        return item => members.Contains(item) ? $"{group.Limit}" : "";
    }

    private Func<int, string> CellsOf(FigureField kind)
    {
        string[] words = [.. kind.FiguresIn(instance).Select(own => own.Figure.Word).OfType<string>().Distinct()];
        bool spelledAlike = words.DistinctBy(word => CellText.NameKey(word)).Count() < words.Length;
        Figure? Beside(int line) => kind.Scope switch
        {
            ConstraintScope.Category => constraints.Category(line) is { } category ? kind.Get(constraints, (0, category)) : null,
            ConstraintScope.Whole when line > 0 => null,
            _ => kind.Get(constraints, (line, "")),
        };

        // A figure that everyone has is spelt out, so that no reader remarks on its absence.
        string usual = kind.Role is LineRole.Entitlement or LineRole.Copies ? "1" : kind.Role == LineRole.MinItems ? "0" : "";
        return line => Beside(line) is not { } figure ? usual : figure.Word is { } word ? Name(word, spelledAlike) : Number(figure.Number);
    }

    /// <summary>One name to a cell, since a name may hold any separator. Two items that conflict are named once.</summary>
    private IEnumerable<(string Heading, Func<int, string> Cell)> LinesOfNames(ItemListField kind)
    {
        int[][] lists = [.. (kind.IsOfAgents ? agents : items)
            .Select(owner => kind.Get(constraints, owner).Where(item => kind.IsOfAgents || item > owner).ToArray())];
        Func<int, string> CellsAt(int place) => owner => place < lists[owner].Length ? Name(instance.Items[lists[owner][place]]) : "";
        return Enumerable.Range(0, lists.Max(list => list.Length)).Select(place => (kind.Title, CellsAt(place)));
    }

    private void WriteRow(string first, Func<int, string> itemCell, IEnumerable<string> last)
    {
        output.Write(first);
        foreach (string cell in items.Select(itemCell).Concat(last))
        {
            output.Write(',');
            output.Write(cell);
        }

        output.Write('\n');
    }
}
