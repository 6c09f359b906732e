namespace WeibullGen;

/// <summary>The headers that Weibull++, Minitab, JMP, R and spreadsheet users write, as <see cref="ColumnName.Key"/> reduces them.</summary>
internal static class KnownHeaders
{
    public static bool IsKnown(string header) => ColumnName.Of(header) is var name && (Role(name) is not null || CountsEvents(name.Key));

    public static ColumnRole? Role(ColumnName name) => name.Key switch
    {
        "" => name.Unit is null ? null : ColumnRole.Time,
        "time" or "times" or "t" or "age" or "life" or "lives" or "lifetime" or "lifetimes" or "lifespan" or "ttf" or "timetofailure" or "timestofailure" or "failuretime" or "failuretimes"
            or "timetoevent" or "eventtime" or "duration" or "stateendtime" or "timefailed" or "timetofors" or "survivaltime" or "futime" or "runtime" or "operatingtime" or "operating"
            or "servicetime" or "timeinservice" or "tofailure" or "mileage" or "distance" or "usage" or "ageatfailure" or "failureage" or "exit" or "exittime" or "exitage" => ColumnRole.Time,
        "count" or "counts" or "freq" or "frequency" or "qty" or "quantity" or "numberinstate" or "numberingroup" or "numberofunits" or "noofunits" or "ofunits" or "nunits" or "unitcount"
            or "n" or "number" or "units" => ColumnRole.Count,
        "entry" or "entrytime" or "entryage" or "ageatentry" or "enter" or "truncation" or "truncationtime" or "lefttruncation" or "lefttruncated" => ColumnRole.Entry,
        "mode" or "failuremode" or "failmode" or "cause" or "failurecause" or "causeoffailure" => ColumnRole.Mode,
        "lower" or "left" or "from" or "lowerbound" or "lowertime" or "timelower" or "lefttime" or "timeleft" or "lastinspected" or "lastinspection" or "lastinspectiontime"
            or "intervalstart" or "time1" => ColumnRole.Lower,
        "upper" or "right" or "to" or "upperbound" or "uppertime" or "timeupper" or "righttime" or "timeright" or "intervalend" or "time2" => ColumnRole.Upper,
        "start" or "tstart" or "starttime" or "startdate" or "started" or "begin" or "installed" or "install" or "installdate" or "installeddate" or "installationdate" or "dateinstalled"
            or "inservice" or "inservicedate" or "dateinservice" or "commissioned" or "commissiondate" or "datein" or "installedon" => ColumnRole.Start,
        "end" or "stop" or "tstop" or "endtime" or "stoptime" or "enddate" or "stopdate" or "ended" or "removed" or "removaldate" or "dateremoved" or "failuredate" or "faildate"
            or "faileddate" or "datefailed" or "dateoffailure" or "dateout" or "failedon" or "returndate" => ColumnRole.End,
        "survival" or "survivalrate" or "survivalprobability" or "survivalfraction" or "fractionsurviving" or "proportionsurviving" or "reliability" or "surv" or "s" or "r" => ColumnRole.Survival,
        "cdf" or "unreliability" or "cumulativefailure" or "cumulativefailures" or "cumulativefailed" or "cumfailure" or "fractionfailed" or "failedfraction" or "failurefraction" or "proportionfailed"
            or "failureprobability" or "probabilityoffailure" or "cumulativefailureprobability" or "f" => ColumnRole.Cdf,
        var key when CountsSurvivors(key) => ColumnRole.Survival,
        var key when OneMeansFailure(key) is not null || IsVague(key) || key is "censor" or "cens" or "censoring" or "censoringindicator" or "censorindicator" or "censorcode" or "censoringcode"
            or "censoringtype" or "censortype" or "statefors" or "fors" or "fs" => ColumnRole.Status,
        _ => null,
    };

    /// <summary>What 1, true or yes means under a status header; null where the header does not say.</summary>
    public static bool? OneMeansFailure(string key) => key switch
    {
        "status" or "event" or "failed" or "fail" or "failure" or "broken" or "dead" or "died" or "death" or "observed" or "eventobserved" or "isfailure" or "isfailed" or "hasfailed"
            or "failurestatus" or "failureindicator" or "eventindicator" or "fustat" => true,
        "censored" or "suspended" or "suspension" or "iscensored" or "issuspended" or "rightcensored" or "running" or "stillrunning" or "survived" or "working" => false,
        _ => null,
    };

    /// <summary>Names that often mean something else, and count only if their values agree.</summary>
    public static bool IsVague(string key) => key is "state" or "type" or "outcome" or "result" or "condition" or "delta" or "n" or "number" or "units" or "s" or "r" or "f";

    public static bool CountsSurvivors(string key) => key is "survivors" or "surviving" or "alive" or "remaining" or "numbersurviving" or "nsurviving" or "unitssurviving" or "lx";

    public static bool CountsEvents(string key) => key is "failures" or "suspensions" or "events" or "deaths" or "numberfailed" or "numberoffailures" or "nfailed" or "nevent" or "numbercensored" or "numbersuspended";
}
