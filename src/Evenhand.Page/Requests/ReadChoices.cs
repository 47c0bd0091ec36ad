using Evenhand.Formats;

namespace Evenhand.Page.Requests;

/// <summary>How to read a file: the command line's flags, as parameters.</summary>
internal static class ReadChoices
{
    private static readonly string[] Known =
    [
        "name", "transpose", "header", "row_names", "decimal_mark", "round", "sheet", "levels",
        "agent_column", "item_column", "value_column", "ignore", "keep", "delimiter", "encoding", "ranks", "ticks", "role",
        .. InstanceChoices.Names,
    ];

    public static (string Name, ReadOptions Options) Of(Parameters parameters)
    {
        var query = new Query(parameters, Known);
        string[] Names(string parameter) =>
            query.Text(parameter)?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
        ReadOptions options = InstanceChoices.Of(query) with
        {
            Transpose = query.Flag("transpose"),
            Header = query.Flag("header"),
            RowNames = query.Flag("row_names"),
            DecimalMark = query.Choice("decimal_mark", Enum.GetNames<DecimalMark>()) is { } mark ? Enum.Parse<DecimalMark>(mark) : null,
            Sheet = query.Text("sheet"),
            Levels = query.Text("levels"),
            AgentColumn = query.Text("agent_column"),
            ItemColumn = query.Text("item_column"),
            ValueColumn = query.Text("value_column"),
            Ignore = Names("ignore"),
            Keep = Names("keep"),
            Delimiter = query.Text("delimiter"),
            Encoding = query.Text("encoding"),
            Ranks = query.Flag("ranks"),
            Ticks = query.Choice("ticks", Enum.GetNames<TickMeaning>()) is { } ticks ? Enum.Parse<TickMeaning>(ticks) : null,
            Roles = Array.ConvertAll(Names("role"), ParseRole),
        };
        return (query.Text("name") ?? "the file", options);
    }

    private static RoleAssignment ParseRole(string text)
    {
        try
        {
            return RoleAssignment.Parse(text);
        }
        catch (FormatException error)
        {
            throw Refusal.Bad($"In 'role', {error.Message}.");
        }
    }
}
