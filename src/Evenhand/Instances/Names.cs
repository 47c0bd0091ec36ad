using Evenhand.Common;

namespace Evenhand.Instances;

/// <summary>Agents and items as they stand in a sentence, where a bare number becomes "person 3" or "item 3".</summary>
internal static class Names
{
    public static string Agent(Instance instance, int agent) => Labelled("person", instance.Agents[agent]);

    public static string Item(Instance instance, int item) => Labelled("item", instance.Items[item]);

    public static string Agents(Instance instance, IEnumerable<int> agents) => English.List(agents.Select(agent => Agent(instance, agent)));

    public static string Items(Instance instance, IEnumerable<int> items) => English.List(items.Select(item => Item(instance, item)));

    /// <summary>"'Contract hours' for Ann". The subject is the agent or item whose count is meant; null for the whole limit.</summary>
    public static string Limit(Instance instance, Limit limit, int? subject)
    {
        string whose = (limit, subject) switch
        {
            ({ Each: LimitScope.EachAgent }, int agent) => $" for {Agent(instance, agent)}",
            ({ Each: LimitScope.EachItem }, int item) => $" for {Item(instance, item)}",
            _ => "",
        };

        // A limit on a pair says whom it is about. Many may share one name, and are then also told apart by their items.
        bool sharesItsName = instance.Constraints.Limits.Where(other => other.Name == limit.Name).Skip(1).Any();
        string among = limit is { Each: not LimitScope.EachAgent, Agents.Count: > 0 and <= 2 } && (sharesItsName || limit.Agents.Count == 2)
                ? $" ({Agents(instance, limit.Agents.Keys)})"
            : !sharesItsName ? ""
            : limit is { Each: not LimitScope.EachItem, Items.Count: > 0 }
                ? $" ({English.List(limit.Items.Keys.Select(item => Item(instance, item)), listed: 2)})"
            : "";
        return $"'{limit.Name}'{among}{whose}";
    }

    private static string Labelled(string kind, string name) => name.AsSpan().ContainsAnyExceptInRange('0', '9') ? name : $"{kind} {name}";
}
