using System.Text;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>Reads test input, and spells out an instance so that a test can state it in one line.</summary>
internal static class Input
{
    public const string Plain = "desk|lamp|rug; Ann: 7 2 1; Raj: 3 1 6";

    public static string ExamplePath(string file) => Path.Combine(AppContext.BaseDirectory, "examples", file);

    public static ReadResult Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static ReadResult Read(byte[] bytes, ReadOptions? options = null) => InstanceReader.Read(bytes, "test", options);

    public static InputException Fault(string text, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(text, options));

    public static SideTable Side(string text) => new("side", Encoding.UTF8.GetBytes(text));

    /// <summary>The items, then each agent's values, with x for a conflict.</summary>
    public static string Values(this ReadResult result) => Values(result.Instance);

    public static string Values(Instance instance)
    {
        string Value(int agent, int item) => instance.Constraints.HasConflict(agent, item) ? "x" : instance.Value(agent, item).ToString();
        string Row(string name, int agent) => $"{name}: {string.Join(' ', instance.Items.Select((_, item) => Value(agent, item)))}";
        return string.Join("; ", [string.Join('|', instance.Items), .. instance.Agents.Select(Row)]);
    }

    public static string Pins(this ReadResult result) => string.Join(' ', result.Instance.Agents.SelectMany((name, agent) =>
        result.Instance.Constraints.PinnedItems(agent).Select(item => $"{name}={result.Instance.Items[item]}")));

    /// <summary>The people's attributes and then the items', each with its texts in order.</summary>
    public static string Attributes(Instance instance)
    {
        static string Spelt(IReadOnlyList<AttributeColumn> columns, int owners) => string.Join(' ', columns.Select(column =>
            $"{column.Name}={string.Join('|', Enumerable.Range(0, owners).Select(owner => column[owner]))}"));
        return $"{Spelt(instance.AgentAttributes, instance.Agents.Count)}; {Spelt(instance.ItemAttributes, instance.Items.Count)}";
    }

    /// <summary>The flags of each reading that the message offers.</summary>
    public static string[] Offered(this ReadMessage message) =>
        [.. message.Remedies.Where(remedy => remedy.Outcome is not null).Select(remedy => $"{remedy}")];

    /// <summary>The floors, money, pins, minimums and groups.</summary>
    public static string NewerConstraints(Instance instance)
    {
        Constraints all = instance.Constraints;
        IEnumerable<string> agents = instance.Agents.Select((_, agent) =>
            $"{all.MinValue(agent)}:{all.MaxPayment(agent)?.ToString() ?? "any"}:{string.Join(',', all.PinnedItems(agent))}");
        IEnumerable<string> items = instance.Items.Select((_, item) => $"{all.MinCopies(item)}{(all.IsOptional(item) ? "?" : "")}");
        IEnumerable<string> groups = all.Groups.Select(group => $"; {group.Name}({string.Join(',', group.Items)})<={group.Limit}");
        return $"{string.Join(' ', agents)}; {string.Join(' ', items)}; {all.Cash}{string.Concat(groups)}";
    }

    /// <summary>The loads, entitlements, copies, categories, item conflicts and handout.</summary>
    public static string Constraints(Instance instance)
    {
        Constraints all = instance.Constraints;
        IEnumerable<string> agents =
            instance.Agents.Select((_, agent) => $"{all.MinItems(agent)}..{all.MaxItems(agent)}*{all.Entitlement(agent)}");
        IEnumerable<string> items = instance.Items.Select((_, item) =>
            $"{all.Copies(item)}"
            + $"{(all.Category(item) is { } category ? $"[{category}<={all.CategoryLimits.GetValueOrDefault(category, -1)}]" : "")}"
            + string.Concat(all.ItemConflicts(item).Select(other => $"!{other}")));
        return $"{string.Join(' ', agents)}; {string.Join(' ', items)}; {all.Handout}";
    }

    /// <summary>The text read again by a remedy that a message offers.</summary>
    public static ReadResult Follow(string text, ReadMessage message, int remedy = 0) =>
        Read(text, message.Remedies[remedy].ApplyTo(new()));

    /// <summary>The role of each column of a table.</summary>
    public static string Roles(this ReadResult result, int table = 0) =>
        string.Join(' ', result.Tables[table].Columns.Select(line => line.Role));

    public static void AssertNote(this ReadResult result, string part) =>
        Assert.Contains(result.Notes, note => note.Contains(part, StringComparison.Ordinal));
}
