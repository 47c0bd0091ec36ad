using System.Text.Json.Nodes;

namespace Evenhand.Web.Tests.Groups;

/// <summary>No response to one member holds another's values, or anything that is worked out from them.</summary>
public sealed class PrivacyTests : GroupTest
{
    private static readonly string[] People = ["Ann", "Ben", "Cara"];
    private static readonly string[] Items = ["desk", "lamp", "rug", "sofa"];

    private static readonly string[] Requests =
    [
        "GET /api/group", "GET /api/group/answers", "GET /api/group/file", "GET /api/group/file?format=json", "PUT /api/group/values",
        "POST /api/group/divide", "POST /api/group/reopen",
    ];

    /// <summary>
    /// Ben and Cara answer in two ways that lead to one allocation: with other totals, favourites and envies. Whatever anyone else is sent
    /// must then be the same to the byte, so it tells nothing that the allocation does not.
    /// </summary>
    [Theory]
    [InlineData("\"ask\": \"points\"", "90 5 3 2 / 1 50 40 2 / 1 2 3 80", "90 5 3 2 / 80 7 9 1 / 0 0 0 11")]
    [InlineData("\"normalize\": true", "9 1 0 0 / 0 6 4 0 / 0 0 0 10", "9 1 0 0 / 60 20 15 1 / 0 0 0 11")]
    [InlineData("\"ask\": \"chores\"", "1 9 9 9 / 9 2 1 9 / 9 9 9 1", "1 9 9 9 / 9 5 7 30 / 8 8 8 0")]
    [InlineData("\"ask\": \"ranks\"", "1 3 4 2 / 3 1 2 4 / 2 3 4 1", "1 3 4 2 / 3 2 1 4 / 2 4 3 1")]
    [InlineData(
        "\"ask\": \"answers\"", "yes no no no / no yes maybe no / no no no yes", "yes no no no / maybe maybe yes no / maybe no no maybe")]
    [InlineData(
        "\"ask\": \"money\", \"agent_payment_limits\": \"any\"", "90 5 3 2 / 1 20 40 2 / 1 2 3 30", "90 5 3 2 / 20 45 15 9 / 9 0 1 30")]
    public async Task WhatOthersSeeDependsOnlyOnTheAllocationAndThePayments(string terms, string oneWay, string another)
    {
        async Task<(List<string> Others, string Bens)> SeenAsync(string answers)
        {
            string[][] values = [.. answers.Split(" / ").Select(row => row.Split(' '))];
            GroupClient.Links links = await Api.FillAsync(People, Items, values, $"{terms}, \"shared_link\": true");
            string[] secrets = [links.Organiser, links.Shared!, links.Own["Ann"], .. links.Invitations.Values];
            List<string> seen = await RepliesAsync(secrets, Requests[..^2]);
            AssertJson(
                """{"Ann": ["desk"], "Ben": ["lamp", "rug"], "Cara": ["sofa"]}""",
                (await Api.DivideAsync(links))["result"]!["allocation"]);
            return ([.. seen, .. await RepliesAsync(secrets, Requests)], (await Api.ViewAsync(links.Own["Ben"])).ToJsonString());
        }

        var (first, second) = (await SeenAsync(oneWay), await SeenAsync(another));

        Assert.Equal(first.Others, second.Others);
        Assert.NotEqual(first.Bens, second.Bens);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task TheServerDrawsTheSeedAndOnlyAnOpenGroupIsToldOfEqualClaims(bool open)
    {
        await RestartAsync(new(Folder));
        int[][] alike = [[9, 5, 3, 1], [9, 5, 3, 1], [9, 5, 3, 1]];
        async Task<JsonNode> ResultAsync()
        {
            GroupClient.Links links = await Api.FillAsync(People, Items, alike, $"\"open\": {(open ? "true" : "false")}");
            await Api.DivideAsync(links);
            return (await Api.ViewAsync(links.Own["Ann"]))["result"]!;
        }

        (JsonNode first, JsonNode second) = (await ResultAsync(), await ResultAsync());
        Instance instance = Instance.Create(People, Items, [.. alike.Select(row => Array.ConvertAll(row, value => (Rational)value))]);
        Allocation again = Rule.BestEf1.Divide(instance, new() { SeedText = (string?)first["seed"] }, RunningServer.Token).Allocation!;

        Assert.NotEqual((string?)first["seed"], (string?)second["seed"]);
        Assert.All(People, person => Assert.Equal(again.ItemsOf(person), Names(first["allocation"]![person])));
        Assert.Equal(open, first.ToJsonString().Contains("equal claim", StringComparison.Ordinal));
    }

    [Fact]
    public async Task EachPersonsFiguresReachOnlyHerPrivateLink()
    {
        int[][] values = [[7311, 7322, 7333, 7344], [8411, 8422, 8433, 8444], [9511, 9522, 9533, 9544]];
        GroupClient.Links links = await Api.FillAsync(People, Items, values);
        await Api.DivideAsync(links);

        foreach (string secret in (string[])[links.Organiser, .. links.Invitations.Values, .. links.Own.Values])
        {
            string seen = string.Concat(await RepliesAsync([secret], Requests)).Replace(",", "");
            Assert.Equal(
                People.Where(person => links.Own[person] == secret),
                People.Where((_, person) => values[person].Append(values[person].Sum()).Any(value => seen.Contains($"{value}"))));
        }
    }

    [Fact]
    public async Task ANewLinkErasesTheAnswerAndTheExplanation()
    {
        GroupClient.Links links = await Api.FillAsync(["Ann", "Ben"], ["desk"], [[7311], [5]]);
        await Api.DivideAsync(links);
        JsonNode replaced = await Api.AskAsync("POST /api/group/link", links.Organiser, new { person = "Ann", erase = true });
        JsonNode view = await Api.ViewAsync((string)replaced["secret"]!);

        Assert.Equal(401, (await Api.SendAsync("GET /api/group", links.Own["Ann"])).Status);
        Assert.Equal(409, (await Api.SendAsync("PUT /api/group/values", (string)replaced["secret"]!, "{}")).Status);
        Assert.NotNull(view["result"]);
        Assert.DoesNotContain("311", view.ToJsonString());
    }

    [Fact]
    public async Task AFailureGivesNoReasonAndCannotBeRepeatedForLong()
    {
        GroupClient.Links links = await Api.FillAsync(["Ann", "Ben"], ["desk"], [[7311], [8411]], "\"rule\": \"best-envy-free\"");
        foreach (int left in (int[])[2, 1, 0])
        {
            JsonNode view = await Api.DivideAsync(links);
            Assert.Null(view["result"]);
            Assert.Equal((left, left > 0 ? "answering" : "failed"), ((int)view["attempts_left"]!, (string?)view["state"]));
            Assert.DoesNotMatch(@"\d|Ann|Ben|desk|env", (string)view["failure"]!);
        }

        Assert.Equal(409, (await Api.SendAsync("POST /api/group/divide", links.Organiser)).Status);
    }

    [Fact]
    public async Task AFailureThatNoAnswerCausedIsExplainedAndCostsNoAttempt()
    {
        JsonNode view = await Api.DivideAsync(await Api.FillAsync(["Ann", "Ben"], ["desk"], [[1], [2]], "\"agent_minimums\": 1"));

        Assert.Contains("minimum", (string)view["failure"]!);
        Assert.Equal(3, (int)view["attempts_left"]!);
    }

    [Fact]
    public async Task NeitherTheOrderOfAnswersNorAChangeOfMindShows()
    {
        GroupClient.Links links = await Api.CreateAsync(People, Items, "\"open\": true");
        await Api.AnswerAsync(links, "Cara", new { desk = 1 });
        await Api.AnswerAsync(links, "Ann", new { desk = 1 });
        JsonNode before = await Api.ViewAsync(links.Organiser);
        await Api.AnswerAsync(links, "Cara", new { lamp = 2 });

        Assert.Equal(["Ann", "Cara"], Names(before["answered"]));
        AssertJson(before.ToJsonString(), await Api.ViewAsync(links.Organiser));
        Assert.Equal(409, (await Api.SendAsync("GET /api/group/answers", links.Own["Ann"])).Status);
    }

    private async Task<List<string>> RepliesAsync(string[] secrets, string[] requests)
    {
        List<string> replies = [];
        foreach ((string secret, string request) in secrets.SelectMany(secret => requests.Select(request => (secret, request))))
        {
            string? body = request.StartsWith("PUT", StringComparison.Ordinal) ? """{"desk": "?"}""" : null;
            replies.Add($"{request} {await Api.SendAsync(request, secret, body)}");
        }

        return replies;
    }
}
