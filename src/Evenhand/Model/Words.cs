namespace Evenhand;

/// <summary>Pieces of the sentences that the library writes.</summary>
internal static class Words
{
    private const int NamesShown = 5;

    public static string Count(long count, string one, string? many = null) => count == 1 ? $"1 {one}" : $"{count} {many ?? one + "s"}";

    public static string People(long count) => Count(count, "person", "people");

    public static string Copies(long count) => Count(count, "copy", "copies");

    /// <summary>"Ann, Raj and Mei", cut short with "and 12 more".</summary>
    public static string List(IEnumerable<string> names)
    {
        string[] all = [.. names];
        return all.Length switch
        {
            0 => "",
            1 => all[0],
            <= NamesShown + 1 => $"{string.Join(", ", all[..^1])} and {all[^1]}",
            _ => $"{string.Join(", ", all[..NamesShown])} and {all.Length - NamesShown} more",
        };
    }

    /// <summary>The name as it should stand in a sentence: a bare number becomes "person 3".</summary>
    public static string Agent(Instance instance, int agent) => Labelled("person", instance.Agents[agent]);

    /// <summary>The name as it should stand in a sentence: a bare number becomes "item 3".</summary>
    public static string Item(Instance instance, int item) => Labelled("item", instance.Items[item]);

    public static string Agents(Instance instance, IEnumerable<int> agents) => List(agents.Select(agent => Agent(instance, agent)));

    public static string Items(Instance instance, IEnumerable<int> items) => List(items.Select(item => Item(instance, item)));

    private static string Labelled(string kind, string name) => name.AsSpan().ContainsAnyExceptInRange('0', '9') ? name : $"{kind} {name}";
}
