namespace Evenhand.Formats;

/// <summary>The columns of a table that has a row for each agent and item, found by heading or named by flags.</summary>
internal sealed record BidColumns(int[] AgentName, int? AgentKey, int Item, int? Value, int? Conflict, bool HasHeader, string Layout)
{
    private const string HotCrp = "HotCRP preferences";

    public bool IsHotCrp => Layout == HotCrp;

    /// <summary>Null if the table is a grid.</summary>
    public static BidColumns? Find(Frame frame)
    {
        ReadOptions options = frame.Source.Options;
        int? agent = frame.Column("--agent-column", options.AgentColumn);
        int? item = frame.Column("--item-column", options.ItemColumn);
        int? value = frame.Column("--value-column", options.ValueColumn);
        bool asked = value is not null || (agent is not null && item is not null);
        if (!asked && (frame.IsOwnGrid || options.Header == false || options.RowNames is not null))
        {
            return null;
        }

        var headed = new HeadedColumns(frame, [agent, item, value]);
        int? key = agent is null ? headed[Heading.Email] ?? headed[Heading.AgentId] : null;
        int[] name = agent is int given ? [given] : headed.AgentName(key);
        item ??= headed[Heading.Item] ?? headed[Heading.Title];
        value ??= headed[Heading.Value] ?? headed[Heading.Rank];
        if (name.Length == 0 || item is not int items)
        {
            return asked ? throw frame.Table.Error($"no heading says which column holds the {(item is null ? "items; give --item-column" : "people; give --agent-column")}", frame.Top) : null;
        }

        List<int> unknown = frame.Columns.FindAll(column => frame.HeadingOf(column) == Heading.None && column != items && column != value && !name.Contains(column));
        bool repeats = !Labels.AreDistinct(frame.SampleColumn(key ?? name[0])) && (value is not null || unknown.Count <= 1 || !Labels.AreDistinct(frame.SampleColumn(items)));
        if (!asked && !repeats && (value is null ? unknown.Count > 1 || !frame.HoldsText(items) : unknown.Exists(column => frame.CountValues(frame.SampleColumn(column)) > 0) && !frame.HoldsText(items)))
        {
            // Each person has one row, and "Paper" or "Date" is an item or a remark.
            return null;
        }

        value ??= unknown.FindAll(column => !options.Ignore.Contains(frame.Table.Name(frame.Top, column), StringComparer.OrdinalIgnoreCase)) switch
        {
            [] => null,
            [int only] => only,
            _ => throw frame.Table.Error("no heading says which column holds the values; give --value-column", frame.Top),
        };
        int?[] chosen = [name[0], items, value];
        if (chosen.Distinct().Count() < chosen.Length)
        {
            throw frame.Source.Error("--agent-column, --item-column and --value-column must name different columns");
        }

        bool hasHeader = options.Header ?? (value is not int column || !frame.Source.Levels.IsValue(frame.Table[frame.Top, column]));
        string Key(int? column) => column is int index ? Headings.Key(frame.Table[frame.Top, index]) : "";
        string layout = (Key(items), Key(value)) switch
        {
            ("paper", "preference") when frame.Columns.Exists(other => frame.HeadingOf(other) == Heading.Email) => HotCrp,
            ("submission id", "bid") => "EasyChair bids",
            _ => value is null ? "rows of person and item" : "rows of person, item and value",
        };
        return new(name, key, items, value, Key(headed[Heading.Conflicts]) == "conflict" ? headed[Heading.Conflicts] : null, hasHeader, layout);
    }
}
