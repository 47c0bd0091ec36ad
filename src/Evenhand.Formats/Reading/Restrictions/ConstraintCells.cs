using Evenhand.Common;
using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Restrictions;

/// <summary>
/// Reads constraints and attributes from the cells of a table, be it that of the values or a side table. An empty cell sets nothing.
/// </summary>
internal sealed class ConstraintCells(DataRegion region, PendingInstance pending)
{
    private readonly Table table = region.Table;
    private readonly Dictionary<(LineRole Role, int Owner), Figure> given = [];
    private readonly Dictionary<int, string> categories = [];

    /// <summary>Reads the lines that hold either. <paramref name="cellsOf"/> gives a line's cells, each with its owner.</summary>
    public void Read(List<TableLine> lines, Func<TableLine, IEnumerable<(int Owner, CellAddress Cell)>> cellsOf)
    {
        foreach (ConstraintField kind in ConstraintCatalog.All)
        {
            foreach (TableLine line in lines.Where(line => line.Role == kind.Role))
            {
                Read(kind, line, [.. cellsOf(line).Where(entry => IsFilled(entry.Cell))]);
            }
        }

        foreach (TableLine line in lines.Where(line => line.Role == LineRole.Attribute))
        {
            Func<int, string, string, InstanceBuilder> set =
                line.IsOfItems ? pending.Builder.SetItemAttribute : pending.Builder.SetAgentAttribute;
            foreach (IGrouping<int, string> texts in cellsOf(line).Where(entry => !table[entry.Cell].IsEmpty)
                .GroupBy(entry => entry.Owner, entry => region.NameAt(entry.Cell.Row, entry.Cell.Column)))
            {
                set(texts.Key, line.Name.Length > 0 ? line.Name : $"Column {line.Index + 1}", string.Join("; ", texts.Distinct()));
            }
        }

        Note(lines.FindAll(line => line.Role.IsConstraint()));
    }

    /// <summary>Reads limits that stand beside the names of their categories.</summary>
    public void ReadCategoryLimits(TableLine line, List<(string Category, CellAddress Cell)> limits)
    {
        var kind = (FigureField)ConstraintCatalog.Find(line.Role)!;
        NumberStyle style = StyleOf(limits.Select(limit => limit.Cell));
        foreach ((string category, CellAddress cell) in limits.Where(limit => !table[limit.Cell].IsEmpty))
        {
            SetFigure(kind, line, LimitedCategory(category, cell), cell, style);
        }

        Note([line]);
    }

    private void Note(List<TableLine> lines)
    {
        static string Reading(TableLine line) => (line.Name.Length > 0 ? Phrase.Quote(line.Name) : $"column {line.Index + 1}")
            + $" as {ConstraintCatalog.Find(line.Role)?.Meaning}";
        if (lines.Count > 0 && !region.IsOwnGrid)
        {
            table.Source.Note($"Read {English.List(lines.Select(Reading).Distinct(), lines.Count)}.");
        }
    }

    private bool IsFilled(CellAddress cell) =>
        CellFailure.Of(table[cell]) is { } failure ? throw Error(failure, cell) : table[cell] is not ([] or "-" or "–");

    private NumberStyle StyleOf(IEnumerable<CellAddress> cells)
    {
        var style = new NumberStyle(table);
        foreach (CellAddress cell in cells)
        {
            if (NumberText.TryParse(table[cell], out NumberText number))
            {
                style.See(number, cell);
            }
        }

        style.Settle();
        return style;
    }

    private void Read(ConstraintField kind, TableLine line, List<(int Owner, CellAddress Cell)> cells)
    {
        NumberStyle style = StyleOf(kind is ItemListField or FigureField { Form.Accepts: null } ? [] : cells.Select(entry => entry.Cell));
        if (kind is FigureField figures)
        {
            cells.ForEach(entry => SetFigure(figures, line, OwnerOf(kind, entry.Owner, entry.Cell), entry.Cell, style));
        }
        else if (kind is ItemListField lists)
        {
            foreach ((int owner, CellAddress cell) in cells)
            {
                List<int> items = pending.Items.FindList(region.NameAt(cell.Row, cell.Column), cause => Error(cause, cell));
                items.ForEach(item => lists.Add(pending.Builder, owner, item));
            }
        }
        else if (cells.Count > 0)
        {
            // Each line is a group of its own, so its limits must agree with one another and not with another line's.
            string name = ItemGroupsField.NameIn(line.Name);
            List<Figure> limits =
                cells.ConvertAll(entry => Once(line, line.Index, name, FigureAt(FigureForm.Count, line, entry.Cell, style), entry.Cell));
            pending.Builder.AddGroup(name, cells.Select(entry => entry.Owner), limits[0].Count);
        }
    }

    /// <summary>Whose figure stands beside an agent or an item.</summary>
    private (int Index, string Name) OwnerOf(ConstraintField kind, int beside, CellAddress cell) => kind.Scope switch
    {
        ConstraintScope.Agent => (beside, pending.Builder.Agents[beside]),
        ConstraintScope.Item => (beside, pending.Builder.Items[beside]),
        ConstraintScope.Category => LimitedCategory(
            categories.GetValueOrDefault(beside)
                ?? throw Error($"{Phrase.Quote(pending.Builder.Items[beside])} has a category limit and no category", cell),
            cell),
        _ => (0, "the items"),
    };

    private (int Index, string Name) LimitedCategory(string category, CellAddress cell) =>
        pending.IndexOfLimitedCategory(category) is >= 0 and int index
            ? (index, category)
            : throw Error($"no item is in the category {Phrase.Quote(category)}{Spelling.Hint(category, pending.Categories)}", cell);

    private void SetFigure(FigureField kind, TableLine line, (int Index, string Name) owner, CellAddress cell, NumberStyle style)
    {
        if (kind.Form.Blanks.Contains(CellText.WordKey(table[cell])))
        {
            return;
        }

        Figure figure = FigureAt(kind.Form, line, cell, style);
        if (kind.Role == LineRole.Category)
        {
            bool isLiteral = table.Raw(cell.Row, cell.Column).StartsWith('\'');
            figure = new(0, categories[owner.Index] = isLiteral ? figure.Word! : pending.CategorySpelt(figure.Word!));
        }

        pending.SetFigure(kind, owner.Index, Once(line, owner.Index, owner.Name, figure, cell), inTable: true);
    }

    private Figure FigureAt(FigureForm form, TableLine line, CellAddress cell, NumberStyle style)
    {
        Rational? Number() => NumberText.TryParse(table[cell], out NumberText number) ? style.Value(number, cell) : (Rational?)null;
        string name = line.Name.Length > 0 ? line.Name : RoleAssignment.WordFor(line.Role);
        return form.Read(region.NameAt(cell.Row, cell.Column), Number)
            ?? throw Error($"{Phrase.Quote(name)} must be {form.Expected}, not {Phrase.Quote(table[cell])}", cell);
    }

    /// <summary>Lets a figure be repeated, but not contradicted.</summary>
    private Figure Once(TableLine line, int owner, string name, Figure figure, CellAddress cell) =>
        given.TryAdd((line.Role, owner), figure) || given[(line.Role, owner)] == figure
            ? figure
            : throw Error(
                $"{Phrase.Quote(line.Name)} of {Phrase.Quote(name)} is given as both {Phrase.Quote($"{given[(line.Role, owner)]}")} and "
                + $"{Phrase.Quote($"{figure}")}",
                cell);

    private InputException Error(string cause, CellAddress cell) => table.Source.Error(cause, cell.Place);
}
