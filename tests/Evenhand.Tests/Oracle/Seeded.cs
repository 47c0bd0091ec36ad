using System.Globalization;
using System.Text.Json;

namespace Evenhand.Tests.Oracle;

/// <summary>Runs one check on many seeded instances, and shows the smallest failing one as JSON that the tool can read.</summary>
internal static class Seeded
{
    private const int FailuresBeforeGivingUp = 20;

    /// <summary>Set EVENHAND_TEST_SCALE to 50, say, to try fifty times as many instances.</summary>
    private static readonly double Scale =
        double.Parse(Environment.GetEnvironmentVariable("EVENHAND_TEST_SCALE") ?? "1", CultureInfo.InvariantCulture);

    public static void ForEach(int count, Func<Random, Instance> generate, Action<Instance> check) =>
        ForEach(count, generate, (instance, _) => check(instance));

    public static void ForEach(int count, Func<Random, Instance> generate, Action<Instance, Random> check)
    {
        List<(int Seed, Instance Instance, Exception Error)> failures = [];
        int seed = 0;
        for (; seed < count * Scale && failures.Count < FailuresBeforeGivingUp; seed++)
        {
            var random = new Random(seed);
            Instance instance = generate(random);
            if (Record.Exception(() => check(instance, random)) is { } error)
            {
                failures.Add((seed, instance, error));
            }
        }

        if (failures.Count > 0)
        {
            (int worst, Instance instance, Exception error) =
                failures.MinBy(failure => failure.Instance.Agents.Count * failure.Instance.Items.Count);
            string summary = $"{failures.Count} of {seed} failed. Seed {worst}, handout {instance.Constraints.Handout}";
            Assert.Fail($"{summary}:\n{Json(instance)}\n{error}");
        }
    }

    public static string Json(Instance instance)
    {
        Constraints constraints = instance.Constraints;
        (int Index, string Name)[] agents = [.. instance.Agents.Index()];
        (int Index, string Name)[] items = [.. instance.Items.Index()];
        Dictionary<string, object> fields = new()
        {
            ["agents"] = instance.Agents,
            ["items"] = instance.Items,
            ["valuations"] = agents.Select(agent => items.Select(item => instance.Value(agent.Index, item.Index).ToString())),
        };

        void Add(ConstraintKinds kind, string key, (int Index, string Name)[] owners, Func<int, object?> value)
        {
            if (constraints.Kinds.HasFlag(kind))
            {
                fields[key] = owners.Where(owner => value(owner.Index) is not null)
                    .ToDictionary(owner => owner.Name, owner => value(owner.Index));
            }
        }

        IEnumerable<string> Named(IEnumerable<int> indexes) => indexes.Select(item => instance.Items[item]);
        Add(ConstraintKinds.Copies, "item_capacities", items, item => constraints.Copies(item));
        Add(ConstraintKinds.MaxItems, "agent_capacities", agents, agent => constraints.MaxItems(agent));
        Add(ConstraintKinds.MinItems, "agent_minimums", agents, agent => constraints.MinItems(agent));
        Add(ConstraintKinds.Entitlements, "agent_entitlements", agents, agent => constraints.Entitlement(agent).ToString());
        Add(ConstraintKinds.AgentConflicts, "agent_conflicts", agents, agent => Named(constraints.AgentConflicts(agent)));
        Add(ConstraintKinds.ItemConflicts, "item_conflicts", items, item => Named(constraints.ItemConflicts(item)));
        Add(ConstraintKinds.Categories, "item_categories", items, constraints.Category);
        if (constraints.Kinds.HasFlag(ConstraintKinds.Categories))
        {
            fields["category_capacities"] = constraints.CategoryLimits;
        }

        Add(ConstraintKinds.Pins, "agent_pins", agents, agent => Named(constraints.PinnedItems(agent)));
        Add(ConstraintKinds.MinCopies, "item_minimums", items, item => constraints.MinCopies(item));
        Add(ConstraintKinds.MinValues, "agent_value_minimums", agents, agent => constraints.MinValue(agent)?.ToString());
        Add(ConstraintKinds.Money, "agent_payment_limits", agents, agent => constraints.MaxPayment(agent)?.ToString() ?? "any");
        Add(ConstraintKinds.HeadStarts, "agent_head_starts", agents, agent => constraints.HeadStart(agent).ToString());
        if (constraints.Limits.Count > 0)
        {
            static object? Figures(IReadOnlyDictionary<int, Rational>? figures, IReadOnlyList<string> names) =>
                figures?.ToDictionary(entry => names[entry.Key], entry => entry.Value.ToString());
            fields["limits"] = constraints.Limits.Select(limit => new
            {
                each = limit.Each == LimitScope.Together ? null : limit.Each == LimitScope.EachAgent ? "agent" : "item",
                agents = Figures(limit.Agents, instance.Agents),
                items = Figures(limit.Items, instance.Items),
                min = Figures(limit.MinOfEach, limit.Each == LimitScope.EachAgent ? instance.Agents : instance.Items)
                    ?? limit.Min?.ToString(),
                max = Figures(limit.MaxOfEach, limit.Each == LimitScope.EachAgent ? instance.Agents : instance.Items)
                    ?? limit.Max?.ToString(),
                cost = limit.Cost?.ToString(),
            });
        }

        if (items.Any(item => constraints.IsOptional(item.Index)))
        {
            fields["item_optional"] = items.ToDictionary(item => item.Name, item => constraints.IsOptional(item.Index));
        }

        if (constraints.Cash.Sign != 0)
        {
            fields["cash"] = constraints.Cash.ToString();
        }

        if (constraints.Groups.Count > 0)
        {
            fields["item_groups"] = constraints.Groups
                .Select(group => new { name = group.Name, items = Named(group.Items), limit = group.Limit });
        }

        return JsonSerializer.Serialize(fields);
    }
}
