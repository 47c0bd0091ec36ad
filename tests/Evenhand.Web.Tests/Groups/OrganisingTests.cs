using System.Text.Json;
using System.Text.Json.Nodes;

namespace Evenhand.Web.Tests.Groups;

public sealed class OrganisingTests : GroupTest
{
    [Fact]
    public async Task TheDivisionIsTheBestEf1ByBruteForce()
    {
        (string[] people, string[] items) = (["A", "B", "C"], ["0", "1", "2", "3", "4", "5"]);
        for (int seed = 0; seed < 8; seed++)
        {
            int[][] values = Samples.Draw(seed, people.Length, items.Length, highest: 20);
            JsonNode result = (await Api.DivideAsync(await Api.FillAsync(people, items, values)))["result"]!;
            int[][] bundles = [.. people.Select(person => Names(result["allocation"]![person]).Select(int.Parse).ToArray())];

            Assert.True(Samples.IsEf1(values, bundles));
            Assert.Equal(Samples.BestEf1(values), bundles.Select((bundle, person) => bundle.Sum(item => values[person][item])).Sum());
        }
    }

    [Theory]
    [InlineData("best-ef1", -49)]
    [InlineData("least-envy", -50)]
    public async Task TheChoresJobHasItsKnownTotals(string rule, int total)
    {
        var (people, items, values) = Job("chores.csv");
        GroupClient.Links links = await Api.FillAsync(people, items, values, $"\"ask\": \"chores\", \"rule\": \"{rule}\"");
        JsonNode allocation = (await Api.DivideAsync(links))["result"]!["allocation"]!;
        int Cost(int person, string item) => JsonSerializer.Deserialize<int>(values[person][Array.IndexOf(items, item)]);

        Assert.Equal(total, people.Select((name, person) => Names(allocation[name]).Sum(item => Cost(person, item))).Sum());
        Assert.Contains("Your chores cost you", (string)(await Api.ViewAsync(links.Own["Al"]))["explanation"]!["text"]!);
    }

    [Fact]
    public async Task TheProjectsJobHasItsKnownTotalAndClaimsNoMoreThanItKeeps()
    {
        Dictionary<string, string[]> choices = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Groups", "jobs", "projects.csv"))
            .Skip(1).Select(line => line.Split(',')).ToDictionary(cells => cells[0], cells => cells[1..]);
        GroupClient.Links links = await Api.CreateAsync(
            choices.Keys,
            choices.Values.SelectMany(projects => projects).Distinct(),
            "\"ask\": \"ranks\", \"choices\": 3, \"agent_capacities\": 1, \"item_minimums\": 3, \"item_capacities\": 5");
        foreach ((string student, string[] projects) in choices)
        {
            await Api.AnswerAsync(links, student, projects.Zip([1, 2, 3]).ToDictionary());
        }

        JsonNode result = (await Api.DivideAsync(links))["result"]!;
        int Points(string student) => 1 + Array.IndexOf([.. choices[student].Reverse()], Names(result["allocation"]![student]).Single());

        Assert.Equal(83, choices.Keys.Sum(Points));
        Assert.Contains("some may prefer another's", (string)result["verdict"]!["text"]!);
    }

    [Fact]
    public async Task AnOpenRotaIsDividedAgainWithTheFewestChanges()
    {
        string[] shifts = ["2027-06-01 09:00-12:00", "2027-06-01 13:00-16:00", "2027-06-02 09:00-12:00"];
        string[][] answers = [["yes", "maybe", "no"], ["maybe", "yes", "maybe"], ["no", "no", "yes"]];
        GroupClient.Links links =
            await Api.FillAsync(["Ana", "Ben", "Cy"], shifts, answers, "\"ask\": \"answers\", \"open\": true, \"max_per_day\": 1");
        await Api.DivideAsync(links);
        Assert.Equal("yes", (string?)(await Api.AskAsync("GET /api/group/answers", links.Own["Ana"]))["Cy"]![shifts[2]]);

        // Afresh, Ana and Ben would now swap.
        await Api.AskAsync("PATCH /api/group", links.Organiser, """{"remove_people": ["Cy"]}""");
        await Api.AnswerAsync(links, "Ana", shifts.Zip(["maybe", "yes", "no"]).ToDictionary());
        await Api.AnswerAsync(links, "Ben", shifts.Zip(["yes", "maybe", "maybe"]).ToDictionary());
        JsonNode result = (await Api.DivideAsync(links))["result"]!;

        AssertJson(
            $$"""[{"person": "Ben", "item": "{{shifts[2]}}", "added": true}, {"person": "Cy", "item": "{{shifts[2]}}", "added": false}]""",
            result["changes"]);
        string calendar = (await Api.SendAsync("GET /api/group/file?format=ics", links.Own["Ana"])).Text;
        Assert.Equal(
            ["DTSTART:20270601T090000"], calendar.Split("\r\n").Where(line => line.StartsWith("DTSTART", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task ThoseWhoHaveAnsweredAreAskedAboutANewItem()
    {
        GroupClient.Links links = await Api.FillAsync(["Ann", "Raj"], ["desk", "lamp"], [[5, 1], [1, 5]]);
        await Api.AskAsync("PATCH /api/group", links.Organiser, """{"remove_items": ["lamp"]}""");
        Assert.Equal(["Ann", "Raj"], Names((await Api.ViewAsync(links.Organiser))["answered"]));

        await Api.AskAsync("PATCH /api/group", links.Organiser, """{"add_items": ["lamp"], "item_capacities": {"lamp": 2}}""");
        JsonNode anns = await Api.ViewAsync(links.Own["Ann"]);
        AssertJson("""{"desk": 5}""", anns["values"]);
        Assert.Equal(["lamp"], Names(anns["new_items"]));
        Assert.Equal(409, (await Api.SendAsync("POST /api/group/divide", links.Organiser)).Status);
        Assert.Equal(409, (await Api.SendAsync("PUT /api/group/values?edition=0", links.Own["Ann"], new { desk = 5 })).Status);

        await Api.AnswerAsync(links, "Ann", new { desk = 5, lamp = 1 });
        await Api.AnswerAsync(links, "Raj", new { lamp = 1 });
        AssertJson("""{"Ann": ["desk", "lamp"], "Raj": ["lamp"]}""", (await Api.DivideAsync(links))["result"]!["allocation"]);
    }

    [Fact]
    public async Task ConstraintsFollowThePeopleAndItemsThatStay()
    {
        GroupClient.Links links = await Api.CreateAsync(
            ["Ann", "Raj"],
            ["desk", "lamp"],
            """
            "agent_entitlements": [1, 2], "agent_pins": {"Raj": "desk"}, "item_groups": [{"name": "G", "items": ["desk"], "limit": 1}]
            """);
        await Api.AskAsync(
            "PATCH /api/group", links.Organiser, """{"remove_people": ["Ann"], "add_people": ["Zoe"], "remove_items": ["desk"]}""");

        AssertJson(
            """{"agent_entitlements": {"Raj": 2}, "agent_pins": {"Raj": []}, "item_groups": []}""",
            (await Api.ViewAsync(links.Organiser))["terms"]!["constraints"]);
        Assert.Equal(401, (await Api.SendAsync("GET /api/group", links.Invitations["Ann"])).Status);
        Assert.Equal(400, (await Api.SendAsync("PATCH /api/group", links.Organiser, """{"item_capacities": {"lamp": 2}}""")).Status);
        Assert.Equal(400, (await Api.SendAsync("PATCH /api/group", links.Organiser, """{"rule": "nash"}""")).Status);
    }

    [Fact]
    public async Task OfManyWhoTakeOneNameAtOnceOnlyOneGetsIt()
    {
        GroupClient.Links links = await Api.CreateAsync(["Ann"], ["desk"], "\"shared_link\": true");
        GroupClient.Reply[] replies = await Task.WhenAll(
            Enumerable.Range(0, 30).Select(desk => Api.SendAsync("PUT /api/group/values?person=Ann", links.Shared, new { desk })));
        (int value, GroupClient.Reply winner) = Assert.Single(replies.Index(), reply => reply.Item.Status != 403);

        Assert.Equal(value, (int)(await Api.ViewAsync((string)winner.Json["secret"]!))["values"]!["desk"]!);
    }

    [Fact]
    public async Task OneWhoseReplyWasLostGetsHerLinkByTryingAgain()
    {
        GroupClient.Links links = await Api.CreateAsync(["Ann"], ["desk"]);
        Task<GroupClient.Reply> SendAsync(char key) =>
            Api.SendAsync("PUT /api/group/values", links.Invitations["Ann"], new { desk = 4 }, ("Idempotency-Key", new(key, 22)));
        await SendAsync('a');
        await Api.DivideAsync(links);

        Assert.Equal(403, (await SendAsync('b')).Status);
        AssertJson("""{"desk": 4}""", (await Api.ViewAsync((string)(await SendAsync('a')).Json["secret"]!))["values"]);
    }

    [Fact]
    public async Task NamesStayTextInTheDownloadAndTheLargestValuesCanBeDivided()
    {
        string[] items = ["=1+1", .. Enumerable.Range(1, 999).Select(item => $"T{item}")];
        string[][] values = [[.. items.Select(_ => "999,999,999,999.99")]];
        GroupClient.Links links = await Api.FillAsync(["@Ann"], items, values, "\"ask\": \"money\"");
        await Api.DivideAsync(links);

        Assert.StartsWith("agent,item,seed\n'@Ann,'=1+1,7\n", (await Api.SendAsync("GET /api/group/file", links.Organiser)).Text);
    }

    [Theory]
    [InlineData("\"people\": [\"Ann\", \"ann \"]", "Two people")]
    [InlineData("\"people\": []", "at least one")]
    [InlineData("\"items\": [\"a\\nb\"]", "one line")]
    [InlineData("\"title\": 3", "one line")]
    [InlineData("\"ask\": \"stars\"", "points, money")]
    [InlineData("\"copies\": 2", "item_capacities")]
    [InlineData("\"valuations\": {}", "Unknown key")]
    [InlineData("\"agent_pins\": {\"Zoe\": [\"desk\"]}", "Zoe")]
    [InlineData("\"agent_value_minimums\": 5", "private")]
    [InlineData("\"item_counts\": 2000", "1,000 items")]
    [InlineData("\"max_per_day\": 1", "'max_per_day'")]
    [InlineData("\"ask\": \"ranks\", \"cash\": 5", "amounts of money")]
    [InlineData("\"rule\": \"m2rr\", \"ask\": \"chores\"", "m2rr")]
    [InlineData("\"time_limit\": 31", "1 to 30")]
    public async Task ABadGroupIsRefusedWithItsCause(string fields, string cause)
    {
        JsonNode group = JsonNode.Parse($"{{{fields}}}")!;
        group["title"] ??= "T";
        group["people"] ??= new JsonArray("Ann", "Raj");
        group["items"] ??= new JsonArray("desk");
        GroupClient.Reply reply = await Api.SendAsync("POST /api/groups", null, group);

        Assert.Equal(400, reply.Status);
        Assert.Contains(cause, (string)reply.Json["detail"]!);
    }

    [Theory]
    [InlineData("points", """{"desk": -1}""")]
    [InlineData("points", """{"desk": 1e999999999}""")]
    [InlineData("points", """{"dsek": 1}""")]
    [InlineData("points", """{"desk": 1, "desk": 2}""")]
    [InlineData("points", """{"desk": "\ud800"}""")]
    [InlineData("points", "[1]")]
    [InlineData("money", """{"desk": 0.001}""")]
    [InlineData("answers", """{"desk": 2}""")]
    [InlineData("ranks", """{"desk": 3}""")]
    [InlineData("chores", """{"desk": 3}""")]
    [InlineData("chores", """{"desk": 3, "lamp": -1}""")]
    public async Task ABadAnswerIsRefusedAndLeavesTheInvitationUnused(string ask, string answer)
    {
        GroupClient.Links links = await Api.CreateAsync(["Ann"], ["desk", "lamp"], $"\"ask\": \"{ask}\"");

        Assert.Equal(400, (await Api.SendAsync("PUT /api/group/values", links.Invitations["Ann"], answer)).Status);
        Assert.Empty(Names((await Api.ViewAsync(links.Organiser))["answered"]));
    }
}
