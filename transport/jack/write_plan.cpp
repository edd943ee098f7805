#include "transport/jack/write_plan.h"

namespace r7 {
namespace {

/// Without a list of requests, neighbouring registers go together. A curve's count goes first, and alone.
std::vector<WriteRequest> plainRequests(const JackMap& map, RegisterImage image, std::optional<int> first) {
    std::vector<WriteRequest> requests;
    if (first) {
        requests.push_back({map.writeFunction, *first});
        image.erase(*first);
    }

    const std::size_t fixed = requests.size();
    const int most = map.writeFunction == 6 ? 1 : std::min(map.largestRequest, 123);
    for (const auto& entry : image) {
        const bool joins = requests.size() > fixed && requests.back().address + requests.back().count == entry.first &&
                           requests.back().count < most;
        if (joins) {
            ++requests.back().count;
        } else {
            requests.push_back({map.writeFunction, entry.first});
        }
    }
    return requests;
}

} // namespace

PlannedWrites planWrites(const JackMap& map, const Descriptor& descriptor, const Value& value) {
    const RegisterMapping& mapping = map.parameters.at(descriptor.key);
    const bool curve = descriptor.kind == Kind::Curve;
    PlannedWrites plan{.values = imageOf(map, descriptor, value)};

    RegisterImage spare = curve ? pointImage(mapping, mapping.points) : RegisterImage();
    std::erase_if(spare, [&plan](const auto& entry) { return plan.values.contains(entry.first); });
    RegisterImage needed = plan.values;
    if (mapping.whole) {
        needed.insert(spare.begin(), spare.end());
    }

    std::set<int> addresses;
    for (const auto& entry : needed) {
        addresses.insert(entry.first);
    }
    plan.requests = map.requests.empty()
                        ? plainRequests(map, needed, curve ? std::optional(mapping.countAddress) : std::nullopt)
                        : requestsFor(map.requests, addresses);
    if (plan.requests.empty()) {
        throw Error(
            ErrorCode::Unsupported,
            Text::tr("No request under [writing] has the registers of %1. Correct the profile.").arg(descriptor.key));
    }

    for (WriteRequest& request : plan.requests) {
        while (!mapping.whole && spare.contains(request.address + request.count - 1)) {
            --request.count; // the tool, too, sends only the points that are in use
        }
        for (int address = request.address; address < request.address + request.count; ++address) {
            if (spare.contains(address) && mapping.unused) {
                plan.values[address] = static_cast<std::uint16_t>(*mapping.unused);
            } else if (map.constants.contains(address)) {
                plan.values[address] = map.constants.at(address);
            } else if (!plan.values.contains(address)) {
                plan.kept[address] = 0;
            }
        }
    }
    return plan;
}

} // namespace r7
