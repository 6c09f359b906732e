namespace WeibullGen;

/// <summary>
/// Reads a status of several words, such as "Did not fail". Every word must be known and every claim must agree, since
/// an unknown word could reverse the meaning.
/// </summary>
internal static class StatusPhrase
{
    private static readonly WordList Failed = new(
        "fail fails failed failure failures broke break broken fractured fracture ruptured burst dead died die",
        "ausfall ausgefallen defekt bruch gebrochen panne defaillance defaillant rompu falla fallo fallado falha "
            + "falhou",
        "averiado roto guasto rotto"
    );

    // The negation of one of these is a failure.
    private static readonly WordList Sound = new(
        "unbroken unfractured working works functioning functional operational alive survive survived surviving "
            + "ok intact censored",
        "intakt funktioniert zensiert censure censuree fonctionne censurado funciona funcionando funzionante"
    );

    // A unit that is not running or not suspended may be either.
    private static readonly WordList Going = new(
        "running operating suspended suspension runout lauft durchlaufer suspendu suspendido suspenso sospeso"
    );

    private static readonly WordList Negation = new(
        "not no non never without before didnt doesnt hasnt hadnt isnt wasnt nicht kein keine ohne pas sans "
            + "aucune sin nao"
    );

    private static readonly WordList Planned = new("preventi* planned scheduled suspen* censor* surviv* runout");

    private static readonly WordList Seen = new("observed found seen detected reached recorded");

    private static readonly WordList Joining = new(
        "did does has had is was yet still the a an at in on during of end and but so far right longer unit item part",
        "test testing trial study service field use operation warranty removed stopped ended terminated withdrawn",
        "noch im betrieb en de ha encore toujours aun servicio cours essai"
    );

    private static readonly WordList InUse = new(
        "stillinservice inuse stillinuse inoperation stillinoperation stillontest endoftest failurefree",
        "inbetrieb nochinbetrieb enservice enservicio"
    );

    /// <summary>Whether the unit failed; null if the phrase does not plainly say.</summary>
    public static bool? SaysFailed(string cell)
    {
        string[] words = WordList.Of(cell.Replace("'", "").Replace("’", ""));
        if (InUse.Has(string.Concat(words)))
            return false;

        // "Failure not observed" is "no failure".
        if (words is [.., "not", var last] && Seen.Has(last))
            words = ["no", .. words.Take(words.Length - 2)];

        bool? failed = null;
        bool isNegated = false;
        foreach (string word in words.Where(word => !Joining.Has(word) && !Seen.Has(word)))
        {
            if (Negation.Has(word) && !isNegated)
            {
                isNegated = true;
                continue;
            }
            if (Claim(word, isNegated) is not { } says || says == !failed)
                return null;
            (failed, isNegated) = (says, false);
        }
        return isNegated || cell.AsSpan().IndexOf('?') >= 0 ? null : failed;
    }

    /// <summary>Whether any part of a remark suggests that the unit was taken out without failing.</summary>
    public static bool HintsAtRunning(string remark)
    {
        string[] words = WordList.Of(remark);
        bool DeniesFailure(int i) => Negation.Has(words[i]) && Failed.HasAny(words.Skip(i + 1).Take(2));
        return Planned.HasAny(words) || Enumerable.Range(0, words.Length).Any(DeniesFailure);
    }

    /// <summary>Whether a cell is words that do not deny a failure, as "none" or "no fault" would.</summary>
    public static bool MayNameAFault(string cell) =>
        cell.Count(char.IsLetter) > 2
        && !HintsAtRunning(cell)
        && StatusWords.Meaning(cell) != ObservationKind.Suspension
        && !WordList
            .Of(cell)
            .Any(word => word is "none" or "nil" or "normal" or "pass" or "passed" or "good" or "healthy")
        && WordList.Of(cell) is not ["no", "fault" or "error" or "defect" or "issue" or "problem", ..];

    private static bool? Claim(string word, bool isNegated)
    {
        if (Failed.Has(word))
            return !isNegated;
        if (Sound.Has(word))
            return isNegated;
        return Going.Has(word) && !isNegated ? false : null;
    }
}
